import { endsHolding } from "../../policy/visibility";
import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { db } from "../base/db";
import { lockAssignment } from "../base/locks";
import { found } from "../base/service-error";
import { asId } from "../base/text";
import type { Assignment } from "../generated/client";

/** Changes an assignment, with its audit row. `change` gives `null` when there is nothing to do. */
export function updateAssignment(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  change: (before: Assignment) => Partial<Assignment> | null,
): Promise<void> {
  const where = { id: asId(assignmentId), courseId };
  return db().$transaction(async (transaction) => {
    await lockAssignment(transaction, courseId, where.id);
    const before = found(await transaction.assignment.findFirst({ where }), "assignment");
    const data = change(before);
    if (data === null) return;
    const released = endsHolding(before, { ...before, ...data }) && { marksReleasedAt: new Date() };
    const after = await transaction.assignment.update({ where, data: { ...data, ...released } });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId,
      action: "assignment.update",
      subjectId: after.id,
      details: { before, after },
    });
  });
}
