import * as z from "zod";
import { IDENTIFIER_NAMES, IDENTIFIERS } from "../../../policy/roster/identify";
import type { Actor } from "../../accounts/actor";
import { emailSchema } from "../../accounts/sign-in-name";
import { inAnyCase } from "../../base/any-case";
import { admitChange } from "../../base/audit";
import type { Transaction } from "../../base/db";
import type { Member } from "../../generated/client";
import { badField, parseInput } from "../../base/service-error";
import { optionalText, requiredText } from "../../base/text";
import { changePeople, memberFor } from "./change-people";
import { mergeEdit } from "../../base/merge-edit";

function orBlank(schema: z.ZodType<string>): z.ZodType<string | null> {
  const blankAsNull = (text: unknown): unknown =>
    typeof text === "string" && text.trim() === "" ? null : text;
  return z.preprocess(blankAsNull, schema.nullable().default(null));
}

const personSchema = z.object({
  name: requiredText("a name"),
  role: z.enum(["instructor", "ta", "student"], "Choose a role.").default("student"),
  email: orBlank(emailSchema),
  login: orBlank(optionalText("a login", 254)),
  studentId: orBlank(optionalText("a student number", 200)),
  lmsId: orBlank(optionalText("an LMS id", 200)),
  section: orBlank(optionalText("a section", 200)),
});

type Person = z.output<typeof personSchema>;

async function requireOwnIdentifiers(
  transaction: Transaction,
  courseId: string,
  person: Person,
  before?: Person,
): Promise<void> {
  for (const field of IDENTIFIER_NAMES) {
    const value = person[field];
    if (value === null || value.toLowerCase() === before?.[field]?.toLowerCase()) continue;
    const holder = await transaction.member.findFirst({
      where: { courseId, [field]: inAnyCase([value]) },
    });
    if (!holder) continue;
    const who = holder.droppedAt ? `${holder.name}, who was dropped,` : holder.name;
    throw badField(field, `${who} already has this ${IDENTIFIERS[field]}.`);
  }
}

/** Makes an unclaimed place. Naming an address never brings an existing account into a course. */
export function addMember(actor: Actor, courseId: string, input: unknown): Promise<{ id: string }> {
  return changePeople(actor, courseId, "manage", async (transaction) => {
    const person = parseInput(personSchema, input);
    await requireOwnIdentifiers(transaction, courseId, person);
    const { id } = await transaction.member.create({ data: { ...person, courseId } });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId,
      action: "member.create",
      subjectId: id,
      details: { after: person },
    });
    return { id };
  });
}

/** Changes the place, and never how its account signs in. */
export function updateMember(
  actor: Actor,
  courseId: string,
  memberId: string,
  input: unknown,
): Promise<Member> {
  return changePeople(actor, courseId, "manage", async (transaction, own) => {
    const before = await memberFor(transaction, own, memberId);
    const person = mergeEdit(input, before, parseInput(personSchema, input));
    await requireOwnIdentifiers(transaction, courseId, person, before);
    const after = await transaction.member.update({ where: { id: before.id }, data: person });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId,
      action: "member.update",
      subjectId: before.id,
      details: { before, after },
    });
    return after;
  });
}

/** The work stays with the place, so bringing somebody back restores all of it. */
export function setDropped(
  actor: Actor,
  courseId: string,
  memberId: string,
  dropped: boolean,
): Promise<Member> {
  return changePeople(actor, courseId, "manage", async (transaction, own) => {
    const before = await memberFor(transaction, own, memberId);
    const { id, name, droppedAt } = before;
    if (dropped === (droppedAt !== null)) return before;
    const after = await transaction.member.update({
      where: { id },
      data: { droppedAt: dropped ? new Date() : null, links: { deleteMany: {} } },
    });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId,
      action: dropped ? "member.drop" : "member.restore",
      subjectId: id,
      details: { name },
    });
    return after;
  });
}
