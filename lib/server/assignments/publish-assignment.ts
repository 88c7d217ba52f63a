import type { Actor } from "../accounts/actor";
import { audit } from "../audit";
import { placeIn } from "../courses/place";
import { db } from "../db";
import { found } from "../service-error";
import { asId } from "../text";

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
    await audit(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action: "assignment.update",
      subjectId: after.id,
      details: { before, after },
    });
  });
}
