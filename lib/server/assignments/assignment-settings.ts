import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { found, parseInput } from "../base/service-error";
import { asId } from "../base/text";
import { settingsSchema, type AssignmentSettings } from "./settings-schema";
import { fromClock, mapTimes, onClock } from "./term-fields";
import { updateAssignment } from "./update-assignment";

export type { AssignmentSettings };

export async function getAssignmentSettings(
  actor: Actor,
  courseId: string,
  assignmentId: string,
): Promise<AssignmentSettings> {
  const { course } = await placeIn(actor, courseId, "manage");
  const row = await db().assignment.findFirst({
    where: { id: asId(assignmentId), courseId: course.id },
    omit: {
      id: true,
      courseId: true,
      position: true,
      marksReleased: true,
      marksReleasedAt: true,
      addedMinutes: true,
    },
  });
  const assignment = found(row, "assignment");
  return { ...assignment, ...mapTimes(assignment, (time) => onClock(time, course.timeZone)) };
}

/** Creates the assignment when no id is given. */
export async function saveAssignment(
  actor: Actor,
  courseId: string,
  assignmentId: string | null,
  input: unknown,
): Promise<{ id: string }> {
  const { course } = await placeIn(actor, courseId, "manage");
  const settings = parseInput(settingsSchema, input);
  const instant = (time: string): Date => fromClock(time, course.timeZone);
  const data = { ...settings, ...mapTimes(settings, instant), courseId: course.id };
  if (assignmentId !== null) {
    await updateAssignment(actor, course.id, assignmentId, (before) => ({
      ...data,
      marksReleased: before.marksReleased && before.marksRelease === data.marksRelease,
    }));
    return { id: assignmentId };
  }
  return db().$transaction(async (transaction) => {
    const after = await transaction.assignment.create({ data });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action: "assignment.create",
      subjectId: after.id,
      details: { before: null, after },
    });
    return { id: after.id };
  });
}
