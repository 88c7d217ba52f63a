import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { found, ServiceError } from "../base/service-error";
import { asId } from "../base/text";
import { freezeItemsOfAssignment, lockAssignment } from "../base/locks";
import { WITH_WORK } from "./items-with-work";

/** Only one with no submissions or marks. Its problems stay among the course's problems. */
export async function deleteAssignment(
  actor: Actor,
  courseId: string,
  assignmentId: string,
): Promise<void> {
  const { course } = await placeIn(actor, courseId, "manage");
  await db().$transaction(async (transaction) => {
    const where = { id: asId(assignmentId), courseId: course.id };
    await lockAssignment(transaction, course.id, where.id);
    const { id, title } = found(await transaction.assignment.findFirst({ where }), "assignment");
    const items = { assignmentId: id };
    // This waits for any submission that is being stored, so that the search below finds it.
    await freezeItemsOfAssignment(transaction, id);
    if (await transaction.item.findFirst({ where: { ...items, ...WITH_WORK } })) {
      throw new ServiceError(
        "conflict",
        "This assignment has submissions or marks, or is a quiz that has been started, so it stays. Unpublish it to hide it and keep it out of the gradebook.",
      );
    }
    await transaction.variant.deleteMany({ where: { item: items } });
    await transaction.item.deleteMany({ where: items });
    await transaction.assignment.delete({ where });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action: "assignment.delete",
      subjectId: id,
      details: { title },
    });
  });
}
