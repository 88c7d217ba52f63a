import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { found, parseInput } from "../base/service-error";
import { asId } from "../base/text";
import { settingsSchema, type AssignmentSettings } from "./settings-schema";
import { fromClock, mapTimes, onClock } from "./term-fields";
import { updateAssignment } from "./update-assignment";
import { mergeEdit } from "../base/merge-edit";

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
  const columnsOf = (chosen: AssignmentSettings) => ({
    ...chosen,
    ...mapTimes(chosen, (time) => fromClock(time, course.timeZone)),
    courseId: course.id,
  });
  if (assignmentId !== null) {
    await updateAssignment(actor, course.id, assignmentId, (before) => {
      const stored = { ...before, ...mapTimes(before, (time) => onClock(time, course.timeZone)) };
      // Two edits that are each in order may not be so together.
      const data = columnsOf(parseInput(settingsSchema, mergeEdit(input, stored, settings)));
      const marksReleased = before.marksReleased && before.marksRelease === data.marksRelease;
      return { ...data, marksReleased };
    });
    return { id: assignmentId };
  }
  return db().$transaction(async (transaction) => {
    const after = await transaction.assignment.create({ data: columnsOf(settings) });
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
