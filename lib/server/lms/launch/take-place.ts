import type { Role } from "../../../policy/permissions";
import { compareIdentifiers, IDENTIFIER_NAMES } from "../../../policy/roster/identify";
import { admitChange } from "../../base/audit";
import type { Transaction } from "../../base/db";
import { claimPlace } from "../../courses/people/claim-place";
import type { LtiCourse, Member } from "../../generated/client";
import { compareSoon } from "../grades/grade-queue";
import { refuse } from "./login";
import type { Message } from "./message";

/** Somebody who may be on the roster already gets a place that staff can merge with that one. */
async function newPlace(
  transaction: Transaction,
  courseId: string,
  { person: { sub, ...person }, role }: Message,
  accountId: string,
): Promise<Member> {
  const others = await transaction.member.findMany({ where: { courseId } });
  const taken = others.flatMap((other) => compareIdentifiers(person, other).same);
  const isAnonymous = IDENTIFIER_NAMES.every((field) => [null, sub].includes(person[field]));
  const after = { ...person, ...Object.fromEntries(taken.map((field) => [field, null])), role };
  const joinedByLink = role === "student" && (taken.length > 0 || isAnonymous);
  const place = await transaction.member.create({
    data: { ...after, courseId, accountId, joinedByLink },
  });
  await admitChange(transaction, {
    actorId: accountId,
    courseId,
    action: "member.launch",
    subjectId: place.id,
    details: { after },
  });
  return place;
}

/** The course keeps its last instructor, whatever the LMS says. */
async function setRole(transaction: Transaction, place: Member, role: Role): Promise<void> {
  const { id, courseId } = place;
  if (place.role === role) return;
  if (place.role === "instructor") {
    const teaching = { role: "instructor", droppedAt: null, accountId: { not: null } } as const;
    const where = { courseId, ...teaching, id: { not: id } };
    if ((await transaction.member.count({ where })) === 0) return;
  }
  await transaction.member.update({ where: { id }, data: { role } });
  await admitChange(transaction, {
    actorId: null,
    courseId,
    action: "member.update",
    subjectId: id,
    details: { before: { role: place.role }, after: { role } },
  });
}

/** Gives the account `found`, which is its own or nobody's, or else a new place. The course must be locked. */
export async function takePlace(
  transaction: Transaction,
  { id: tieId, courseId }: LtiCourse,
  message: Message,
  { accountId, found }: { accountId: string; found: Member | undefined },
): Promise<void> {
  if (found?.droppedAt) {
    refuse("You were dropped from this course in Statecraft. Its instructor can bring you back.");
  }
  const {
    role,
    person: { sub },
  } = message;
  const place = found ?? (await newPlace(transaction, courseId, message, accountId));
  if (place.accountId === null) await claimPlace(transaction, accountId, place.id);

  const own = { tieId, sub, memberId: place.id };
  const last = await transaction.ltiMember.findFirst({ where: own });
  // A role that an instructor gave here stands, until the one in the LMS changes.
  const hasChanged = last?.role ? last.role !== role : false;
  if (hasChanged || place.accountId === null) await setRole(transaction, place, role);
  if (last?.role === role) return;
  if (last) {
    await transaction.ltiMember.update({ where: { id: last.id }, data: { role } });
    return;
  }
  await transaction.ltiMember.deleteMany({
    where: { tieId, OR: [{ sub }, { memberId: place.id }] },
  });
  await transaction.ltiMember.create({ data: { ...own, role } });
  // Work that they did before now has somewhere to go.
  if (found) await compareSoon(transaction, { id: tieId });
}
