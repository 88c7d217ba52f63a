import * as z from "zod";
import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { placeIn } from "../courses/place";
import type { Assignment } from "../generated/client";
import { badField, parseInput, ServiceError } from "../base/service-error";
import { optionalText } from "../base/text";
import { changeTerms, grantsMore, type OwnTerms } from "./change-terms";
import { fromClock, wallClock, wholeNumber } from "./term-fields";

type Grant = Omit<OwnTerms, "excuse">;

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
  dueAt: wallClock,
  closesAt: wallClock,
  extraAttempts: wholeNumber(0, 1000).default(0),
});

/** `termsFor` would ignore each of these, and the instructor would believe that it holds. */
function requireEffect(assignment: Assignment, grant: Grant): void {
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
    throw badField("extraAttempts", "The assignment has no limit on attempts.");
  }
  if (!grantsMore(grant)) throw new ServiceError("invalid", "Give a later time or extra attempts.");
}

/** With no grant, it removes the extension. */
function setExtension(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  whose: unknown,
  grant: Grant | null,
): Promise<void> {
  const holder = parseInput(holderSchema, whose);
  const { memberId, section } = holder;
  return changeTerms(courseId, assignmentId, holder, async (change) => {
    const { transaction, assignment, store } = change;
    const { excuse, ...before } = change.before;
    if (grant) requireEffect(assignment, grant);
    else if (!grantsMore(before)) return;
    if (
      grant &&
      section !== null &&
      !(await transaction.member.findFirst({ where: { courseId, section } }))
    ) {
      throw badField("holder", `Nobody is in a section called “${section}”.`);
    }
    await store(grant ?? { dueAt: null, closesAt: null, extraAttempts: 0 });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId,
      action: grant ? "extension.set" : "extension.remove",
      subjectId: memberId ?? assignment.id,
      details: { assignmentId, title: assignment.title, section, before, after: grant },
    });
  });
}

/** For `memberId` or for `section`. It replaces the one that they have. */
export async function saveExtension(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  input: unknown,
): Promise<void> {
  const { course } = await placeIn(actor, courseId, "manage");
  const { dueAt, closesAt, extraAttempts } = parseInput(grantSchema, input);
  const instant = (time: string | null): Date | null =>
    time === null ? null : fromClock(time, course.timeZone);
  const grant = { dueAt: instant(dueAt), closesAt: instant(closesAt), extraAttempts };
  await setExtension(actor, courseId, assignmentId, input, grant);
}

export async function removeExtension(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  holder: unknown,
): Promise<void> {
  await placeIn(actor, courseId, "manage");
  await setExtension(actor, courseId, assignmentId, holder, null);
}
