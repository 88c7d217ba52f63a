import * as z from "zod";
import type { Actor } from "../../accounts/actor";
import { admitChange } from "../../base/audit";
import { placeIn } from "../../courses/place";
import { reasonSchema } from "./overrides";
import { parseInput } from "../../base/service-error";
import { changeTerms } from "../../assignments/change-terms";
import { requireSeen } from "../../base/merge-edit";

export interface StudentAssignment {
  readonly memberId: string;
  readonly assignmentId: string;
}

function setExcuse(
  actor: Actor,
  courseId: string,
  { memberId, assignmentId }: StudentAssignment,
  excuse: string | null,
  input: unknown,
): Promise<void> {
  return changeTerms(courseId, assignmentId, { memberId, section: null }, async (change) => {
    if (change.before.excuse === excuse) return;
    requireSeen(input, { excuse: change.before.excuse });
    await change.store({ excuse });
    await admitChange(change.transaction, {
      actorId: actor.id,
      courseId,
      action: excuse === null ? "excuse.remove" : "excuse.set",
      subjectId: memberId,
      details: { assignmentId, title: change.assignment.title, reason: excuse },
    });
  });
}

/** Attempts and overrides stay beneath it, and count again if it is removed. */
export async function excuseAssignment(
  actor: Actor,
  courseId: string,
  target: StudentAssignment,
  input: unknown,
): Promise<void> {
  await placeIn(actor, courseId, "review");
  const { reason } = parseInput(z.object({ reason: reasonSchema }), input);
  await setExcuse(actor, courseId, target, reason, input);
}

export async function removeExcuse(
  actor: Actor,
  courseId: string,
  target: StudentAssignment,
  input?: unknown,
): Promise<void> {
  await placeIn(actor, courseId, "review");
  await setExcuse(actor, courseId, target, null, input);
}
