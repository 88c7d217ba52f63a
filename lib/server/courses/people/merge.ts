import type { Actor } from "../../accounts/actor";
import { admitChange } from "../../base/audit";
import type { Transaction } from "../../base/db";
import type { Member } from "../../generated/client";
import { isServiceError, ServiceError } from "../../base/service-error";
import { placeIn } from "../place";
import { changePeople, memberFor } from "./change-people";
import { moveWork } from "./move-work";

export function isMergeable(joined: Member, listed: Member): boolean {
  const bothStudents = [joined, listed].every((row) => row.role === "student" && !row.droppedAt);
  return bothStudents && joined.joinedByLink && !listed.joinedByLink;
}

/**
 * One place is left, with the roster's name and identifiers and the work of both. An account that
 * has claimed the roster's row has proved its right, so it keeps the place.
 */
export async function mergeRows(
  transaction: Transaction,
  actorId: string | null,
  joined: Member,
  listed: Member,
): Promise<void> {
  const [kept, gone] = listed.accountId ? [listed, joined] : [joined, listed];
  await moveWork(transaction, gone.id, kept.id);
  await transaction.member.delete({ where: { id: gone.id } });
  await transaction.auditEntry.updateMany({
    where: { courseId: kept.courseId, subjectId: gone.id },
    data: { subjectId: kept.id },
  });
  const after = await transaction.member.update({
    where: { id: kept.id },
    data: {
      name: listed.name,
      email: listed.email ?? joined.email,
      login: listed.login ?? joined.login,
      studentId: listed.studentId ?? joined.studentId,
      lmsId: listed.lmsId ?? joined.lmsId,
      section: listed.section ?? joined.section,
      joinedByLink: false,
    },
  });
  await admitChange(transaction, {
    actorId,
    courseId: kept.courseId,
    action: "member.merge",
    subjectId: kept.id,
    details: { joined, listed, after },
  });
}

export function mergeMembers(
  actor: Actor,
  courseId: string,
  joinedId: string,
  listedId: string,
): Promise<void> {
  return changePeople(actor, courseId, "review", async (transaction, own) => {
    const joined = await memberFor(transaction, own, joinedId);
    const listed = await memberFor(transaction, own, listedId);
    if (!isMergeable(joined, listed)) {
      throw new ServiceError(
        "conflict",
        "Only a student who came by the join link can be merged, and only with a student of the roster. Neither may be dropped.",
      );
    }
    await mergeRows(transaction, actor.id, joined, listed);
  });
}

/** Each pair stands alone, so one that is refused holds up no other. Gives the reasons for those. */
export async function mergePairs(
  actor: Actor,
  courseId: string,
  pairs: readonly (readonly [joinedId: string, listedId: string])[],
): Promise<string[]> {
  await placeIn(actor, courseId, "review");
  if (pairs.length === 0) throw new ServiceError("conflict", "Tick the students to merge.");
  if (new Set(pairs.flat()).size < 2 * pairs.length) {
    throw new ServiceError("conflict", "Somebody is ticked twice. Choose one of their matches.");
  }
  const refusals: string[] = [];
  for (const [joinedId, listedId] of pairs) {
    await mergeMembers(actor, courseId, joinedId, listedId).catch((error: unknown) => {
      if (!isServiceError(error)) throw error;
      refusals.push(error.message);
    });
  }
  return refusals;
}
