import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { db, type Transaction } from "../base/db";
import { freezeCourse, freezeMembers } from "../base/locks";
import { ServiceError } from "../base/service-error";
import { placeIn } from "../courses/place";

/** An instructor's own tries do not count. A TA's do, since a TA may have been a student. */
async function hasWork(client: Transaction, courseId: string): Promise<boolean> {
  const some = { some: {} };
  const theirs = [{ submissions: some }, { drafts: some }, { sittings: some }, { pictures: some }];
  const OR = [{ overrides: some }, { role: { not: "instructor" as const }, OR: theirs }];
  return (await client.member.count({ where: { courseId, OR } })) > 0;
}

export async function mayDeleteCourse(actor: Actor, courseId: string): Promise<boolean> {
  await placeIn(actor, courseId, "manage");
  return !(await hasWork(db(), courseId));
}

/** In the order of their foreign keys. The tables that are not named here cascade. */
async function deleteRows(transaction: Transaction, courseId: string): Promise<void> {
  const inCourse = { where: { courseId } };
  const ofMembers = { where: { member: { courseId } } };
  const ofSubmissions = { where: { submission: { member: { courseId } } } };
  await transaction.idempotencyKey.deleteMany(ofSubmissions);
  await transaction.comment.deleteMany(ofSubmissions);
  await transaction.result.deleteMany(ofSubmissions);
  await transaction.submission.deleteMany(ofMembers);
  await transaction.variant.deleteMany(ofMembers);
  await transaction.item.deleteMany({ where: { assignment: { courseId } } });
  await transaction.assignment.deleteMany(inCourse);
  await transaction.revision.deleteMany({ where: { problem: { courseId } } });
  await transaction.problem.deleteMany(inCourse);
  await transaction.member.deleteMany(inCourse);
  await transaction.auditEntry.deleteMany(inCourse);
  await transaction.course.delete({ where: { id: courseId } });
}

/** Only one in which nobody has worked. Its people keep their accounts. */
export async function deleteCourse(actor: Actor, courseId: string): Promise<void> {
  const { course } = await placeIn(actor, courseId, "manage");
  const remove = async (transaction: Transaction): Promise<void> => {
    await freezeCourse(transaction, courseId);
    // This waits for any work that is being stored, so that the search below finds it.
    const members = await transaction.member.findMany({
      where: { courseId },
      select: { id: true },
    });
    await freezeMembers(
      transaction,
      members.map(({ id }) => id),
    );
    if (await hasWork(transaction, courseId)) {
      const message = "This course holds students' work or marks, so it stays. Archive it instead.";
      throw new ServiceError("conflict", message);
    }
    await deleteRows(transaction, courseId);
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: null,
      action: "course.delete",
      subjectId: courseId,
      details: { title: course.title },
    });
  };
  await db().$transaction(remove, { timeout: 60_000 });
}
