import { marksAreOut } from "../../policy/visibility";
import type { Actor } from "../accounts/actor";
import { db } from "../base/db";
import { found, ServiceError } from "../base/service-error";
import { asId } from "../base/text";
import { placeIn } from "../courses/place";
import type { Assignment } from "../generated/client";
import { overForAll } from "./load-terms";
import { updateAssignment } from "./update-assignment";

export interface Release extends Pick<Assignment, "marksRelease" | "marksReleased"> {
  /** Students can see their marks. */
  readonly areOut: boolean;
  readonly overForAll: boolean;
}

export async function getRelease(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  now = new Date(),
): Promise<Release> {
  const { course } = await placeIn(actor, courseId, "review");
  const where = { id: asId(assignmentId), courseId };
  const row = await db().assignment.findFirst({ where, include: { extensions: true } });
  const assignment = found(row, "assignment");
  const isOver = (await overForAll(course, [assignment], now)).size > 0;
  const { marksRelease, marksReleased } = assignment;
  const areOut = marksAreOut(assignment, isOver);
  return { marksRelease, marksReleased, areOut, overForAll: isOver };
}

/** Releases marks that are held, or holds them again. */
export async function setMarksReleased(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  on: boolean,
): Promise<void> {
  await placeIn(actor, courseId, "manage");
  await updateAssignment(actor, courseId, assignmentId, ({ marksRelease, marksReleased }) => {
    if (marksRelease === "atOnce") {
      throw new ServiceError("conflict", "This assignment holds no marks back. See its settings.");
    }
    return marksReleased === Boolean(on) ? null : { marksReleased: Boolean(on) };
  });
}
