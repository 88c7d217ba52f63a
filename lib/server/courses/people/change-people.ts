import { mayHelp, type Permission } from "../../../policy/permissions";
import type { Actor } from "../../accounts/actor";
import { requireUnarchived } from "../../base/archived";
import { placeIn, type Place } from "../place";
import { db, type Transaction } from "../../base/db";
import type { Member } from "../../generated/client";
import { found, ServiceError } from "../../base/service-error";
import { asId } from "../../base/text";
import { lockCourse } from "../../base/locks";

/** Runs one change at a time in each course, and undoes one that leaves no instructor. */
export async function changePeople<Value>(
  actor: Actor,
  courseId: string,
  permission: Permission,
  change: (transaction: Transaction, own: Place) => Promise<Value>,
): Promise<Value> {
  const own = await placeIn(actor, courseId, permission);
  requireUnarchived(own.course);
  return db().$transaction(async (transaction) => {
    await lockCourse(transaction, own.courseId);
    const value = await change(transaction, own);
    const instructors = await transaction.member.count({
      where: { courseId, role: "instructor", droppedAt: null, accountId: { not: null } },
    });
    if (instructors > 0) return value;
    throw new ServiceError(
      "conflict",
      "A course needs an instructor who can sign in. Make another one first.",
    );
  });
}

/** Somebody of the same course whom `own` may act for. */
export async function memberFor(client: Transaction, own: Place, id: string): Promise<Member> {
  const where = { id: asId(id), courseId: own.courseId };
  const member = found(await client.member.findFirst({ where }), "person");
  if (mayHelp(own.role, member.role)) return member;
  throw new ServiceError("forbidden", "Only the course's instructors can do this for staff.");
}
