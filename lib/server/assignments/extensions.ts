import * as z from "zod";
import { isInSection } from "../../policy/sections";
import { addGrants, NO_GRANT, type Grant } from "../../policy/terms";
import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { badField, parseInput, ServiceError } from "../base/service-error";
import { optionalText } from "../base/text";
import { changeTerms, grantsMore, placeToExtend, type TermsChange } from "./change-terms";
import { fromClock, mapTimes, onClock, wallClock, wholeNumber } from "./term-fields";
import { mergeEdit, requireSeen } from "../base/merge-edit";

const holderSchema = z
  .object({
    memberId: z.string().nullable().default(null),
    section: optionalText("a section", 200).nullable().default(null),
  })
  .refine(({ memberId, section }) => (memberId === null) !== (section === null), {
    path: ["holder"],
    message: "Choose a student or a section.",
  });

const grantSchema = z.object({
  opensAt: wallClock,
  dueAt: wallClock,
  closesAt: wallClock,
  extraAttempts: wholeNumber(0, 1000).default(0),
  extraMinutes: wholeNumber(0, 1_000_000).default(0),
});

/** `termsFor` would ignore each of these, and the instructor would believe that it holds. */
async function requireEffect(
  { transaction, assignment }: TermsChange,
  grant: Grant,
): Promise<void> {
  for (const [field, time] of [
    ["dueAt", "due time"],
    ["closesAt", "closing time"],
  ] as const) {
    const [usual, own] = [assignment[field], grant[field]];
    if (own && !usual) throw badField(field, `The assignment has no ${time} to put off.`);
    if (own && usual && own <= usual) {
      throw badField(field, `Give a time after the assignment's own ${time}, or leave this empty.`);
    }
  }
  if (grant.dueAt && grant.closesAt && grant.closesAt < grant.dueAt) {
    throw badField("closesAt", "It cannot close before it is due.");
  }
  if (grant.extraAttempts > 0 && assignment.maxAttempts === null) {
    const where = { assignmentId: assignment.id, maxAttempts: { not: null } };
    if (!(await transaction.item.findFirst({ where }))) {
      throw badField("extraAttempts", "The assignment has no limit on attempts.");
    }
  }
  if (grant.extraMinutes > 0 && !assignment.isQuiz) {
    throw badField("extraMinutes", "Only a quiz can be given extra minutes.");
  }
  if (!grantsMore(grant)) {
    throw new ServiceError("invalid", "Give another time, or extra attempts or minutes.");
  }
}

function requireWindow({ assignment }: TermsChange, { opensAt, dueAt, closesAt }: Grant): void {
  const deadline = dueAt ?? assignment.dueAt ?? closesAt ?? assignment.closesAt;
  if (opensAt && deadline && opensAt >= deadline) {
    throw badField("opensAt", "It must open before its deadline. Put that off too.");
  }
}

async function requireSection(
  { transaction, assignment }: TermsChange,
  name: string,
): Promise<void> {
  const where = { courseId: assignment.courseId };
  const all = await transaction.member.groupBy({ by: ["section"], where });
  if (!all.some(({ section }) => isInSection(section, name))) {
    throw badField("holder", `Nobody is in a section called “${name}”.`);
  }
}

/** Stores the extension with its audit row. With no grant, it removes it. */
export async function storeExtension(
  actor: Actor,
  { transaction, assignment, holder, before: { excuse, ...before }, store }: TermsChange,
  after: Grant | null,
): Promise<void> {
  await store(after ?? NO_GRANT);
  const { id: assignmentId, courseId, title } = assignment;
  await admitChange(transaction, {
    actorId: actor.id,
    courseId,
    action: after ? "extension.set" : "extension.remove",
    subjectId: holder.memberId ?? assignmentId,
    details: { assignmentId, title, section: holder.section, before, after },
  });
}

function asFields(grant: Grant, timeZone: string): z.output<typeof grantSchema> {
  const { extraAttempts, extraMinutes } = grant;
  return { ...mapTimes(grant, (time) => onClock(time, timeZone)), extraAttempts, extraMinutes };
}

type Extend = (
  actor: Actor,
  courseId: string,
  assignmentId: string,
  input: unknown,
) => Promise<void>;

function extendBy(combine: (before: Grant, given: Grant) => Grant): Extend {
  return async (actor, courseId, assignmentId, input) => {
    const { course } = await placeToExtend(actor, courseId);
    const typed = parseInput(grantSchema, input);
    const holder = parseInput(holderSchema, input);
    await changeTerms(courseId, assignmentId, holder, async (change) => {
      const fields = mergeEdit(input, asFields(change.before, course.timeZone), typed);
      const given = { ...fields, ...mapTimes(fields, (time) => fromClock(time, course.timeZone)) };
      await requireEffect(change, given);
      const after = combine(change.before, given);
      requireWindow(change, after);
      if (holder.section !== null) await requireSection(change, holder.section);
      await storeExtension(actor, change, after);
    });
  };
}

/** For `memberId` or for `section`. It adds to the one that they have. */
export const saveExtension = extendBy(addGrants);

/** Replaces the one that they have, so it can also take something back. */
export const changeExtension = extendBy((_, given) => given);

export const removeExtension: Extend = async (actor, courseId, assignmentId, holder) => {
  const { course } = await placeToExtend(actor, courseId);
  await changeTerms(courseId, assignmentId, parseInput(holderSchema, holder), async (change) => {
    if (!grantsMore(change.before)) return;
    requireSeen(holder, asFields(change.before, course.timeZone));
    await storeExtension(actor, change, null);
  });
};
