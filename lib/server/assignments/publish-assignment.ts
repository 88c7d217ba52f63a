import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { updateAssignment } from "./update-assignment";

export async function publishAssignment(
  actor: Actor,
  courseId: string,
  assignmentId: string,
): Promise<void> {
  await placeIn(actor, courseId, "manage");
  await updateAssignment(actor, courseId, assignmentId, ({ published }) =>
    published ? null : { published: true },
  );
}
