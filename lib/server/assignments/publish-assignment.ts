import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { found } from "../base/service-error";
import { asId } from "../base/text";

export async function publishAssignment(
  actor: Actor,
  courseId: string,
  assignmentId: string,
): Promise<void> {
  const { course } = await placeIn(actor, courseId, "manage");
  const where = { id: asId(assignmentId), courseId: course.id };
  await db().$transaction(async (transaction) => {
    const before = found(await transaction.assignment.findFirst({ where }), "assignment");
    if (before.published) return;
    const after = await transaction.assignment.update({ where, data: { published: true } });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action: "assignment.update",
      subjectId: after.id,
      details: { before, after },
    });
  });
}
