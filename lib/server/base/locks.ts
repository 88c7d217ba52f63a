/**
 * Every lock on the rows of the site's subjects. Each lasts until its transaction ends. To avoid
 * deadlocks, a transaction takes them in the order of this file, and rows of one table by id:
 *
 *   site, sign-on identity, course, a course's problems, assignment, account, member, item, group,
 *   submission
 *
 * A `lock…` makes writers take turns. A `freeze…` also waits for, and holds up, any new row that
 * refers to the locked one, such as a submission that is being stored.
 */
import type { Transaction } from "./db";

async function lockName(transaction: Transaction, name: string): Promise<void> {
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}

export async function lockSite(transaction: Transaction): Promise<void> {
  await transaction.$executeRaw`SELECT FROM "Site" FOR UPDATE`;
}

/** The identity may have no account yet. */
export function lockIdentity(transaction: Transaction, ssoIdentity: string): Promise<void> {
  return lockName(transaction, ssoIdentity);
}

/** For changes to a course's people. */
export async function lockCourse(transaction: Transaction, courseId: string): Promise<void> {
  await transaction.$executeRaw`SELECT FROM "Course" WHERE id = ${courseId} FOR NO KEY UPDATE`;
}

export async function freezeCourse(transaction: Transaction, courseId: string): Promise<void> {
  await transaction.$executeRaw`SELECT FROM "Course" WHERE id = ${courseId} FOR UPDATE`;
}

/** For writes to a course's problems and items. */
export function lockProblems(transaction: Transaction, courseId: string): Promise<void> {
  return lockName(transaction, `problems of ${courseId}`);
}

export async function lockAssignment(
  transaction: Transaction,
  courseId: string,
  id: string,
): Promise<void> {
  await transaction.$executeRaw`
    SELECT FROM "Assignment" WHERE id = ${id} AND "courseId" = ${courseId} FOR NO KEY UPDATE`;
}

export async function freezeAccount(transaction: Transaction, accountId: string): Promise<void> {
  await transaction.$executeRaw`SELECT FROM "Account" WHERE id = ${accountId} FOR UPDATE`;
}

export async function lockMember(transaction: Transaction, memberId: string): Promise<void> {
  await transaction.$executeRaw`SELECT FROM "Member" WHERE id = ${memberId} FOR NO KEY UPDATE`;
}

export async function freezeMembers(
  transaction: Transaction,
  ids: readonly string[],
): Promise<void> {
  await transaction.$executeRaw`SELECT FROM "Member" WHERE id = ANY(${ids}) ORDER BY id FOR UPDATE`;
}

/** For the one statement that stores a submission, of member `m` to item `i`. */
export const LOCK_MEMBER_AND_ITEM = "FOR NO KEY UPDATE OF m FOR KEY SHARE OF i";

/** For one item's regrades and saved comments. Submissions do not wait for this lock. */
export async function lockItem(transaction: Transaction, itemId: string): Promise<void> {
  await transaction.$executeRaw`SELECT FROM "Item" WHERE id = ${itemId} FOR NO KEY UPDATE`;
}

export async function freezeItem(transaction: Transaction, itemId: string): Promise<void> {
  await transaction.$executeRaw`SELECT FROM "Item" WHERE id = ${itemId} FOR UPDATE`;
}

export async function freezeItemsOfAssignment(
  transaction: Transaction,
  assignmentId: string,
): Promise<void> {
  await transaction.$executeRaw`
    SELECT FROM "Item" WHERE "assignmentId" = ${assignmentId} ORDER BY id FOR UPDATE`;
}

export async function freezeItemsOfProblem(
  transaction: Transaction,
  problemId: string,
): Promise<void> {
  await transaction.$executeRaw`
    SELECT FROM "Item" JOIN "Revision" ON "Revision".id = "revisionId"
    WHERE "problemId" = ${problemId} ORDER BY "Item".id FOR UPDATE OF "Item"`;
}

/** For changes of members. It also sends back any hand-in that was checked against the old ones. */
export async function lockGroups(transaction: Transaction, ids: readonly string[]): Promise<void> {
  await transaction.$executeRaw`
    UPDATE "Group" SET version = version + 1
    WHERE id IN (SELECT id FROM "Group" WHERE id = ANY(${ids}) ORDER BY id FOR NO KEY UPDATE)`;
}

/** For marks by staff, and disputes. */
export async function lockSubmissions(
  transaction: Transaction,
  ids: readonly string[],
): Promise<void> {
  await transaction.$executeRaw`
    SELECT FROM "Submission" WHERE id = ANY(${ids}) ORDER BY id FOR NO KEY UPDATE`;
}

export async function lockSubmissionsTo(transaction: Transaction, itemId: string): Promise<void> {
  await transaction.$executeRaw`
    SELECT FROM "Submission" WHERE "itemId" = ${itemId} ORDER BY id FOR NO KEY UPDATE`;
}

export async function freezeSubmissionsOf(
  transaction: Transaction,
  memberIds: readonly string[],
): Promise<void> {
  await transaction.$executeRaw`
    SELECT FROM "Submission" WHERE "memberId" = ANY(${memberIds}) ORDER BY id FOR UPDATE`;
}
