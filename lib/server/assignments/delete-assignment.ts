import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { found, ServiceError } from "../base/service-error";
import { asId } from "../base/text";
import { freezeItemsOfAssignment } from "../base/locks";

/** Only one with no submissions or marks. Its problems stay among the course's problems. */
export async function deleteAssignment(
  actor: Actor,
  courseId: string,
  assignmentId: string,
): Promise<void> {
  const { course } = await placeIn(actor, courseId, "manage");
  await db().$transaction(async (transaction) => {
    const where = { id: asId(assignmentId), courseId: course.id };
    const { id, title } = found(await transaction.assignment.findFirst({ where }), "assignment");
    const items = { assignmentId: id };
    // This waits for any submission that is being stored, so that the search below finds it.
    await freezeItemsOfAssignment(transaction, id);
    const work = [{ submissions: { some: {} } }, { overrides: { some: {} } }];
    if (await transaction.item.findFirst({ where: { ...items, OR: work } })) {
      throw new ServiceError(
        "conflict",
        "This assignment has submissions or marks, so it stays. Unpublish it to hide it and keep it out of the gradebook.",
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
