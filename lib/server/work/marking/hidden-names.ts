import type { Actor } from "../../accounts/actor";
import { updateAssignment } from "../../assignments/update-assignment";
import { sha256 } from "../../base/secrets";
import { placeIn } from "../../courses/place";

/** The same for a student's attempts at one problem, and different from problem to problem. */
export function nameForMarkers(
  member: { readonly id: string; readonly name: string },
  item: { readonly id: string; readonly assignment: { readonly namesHidden: boolean } },
): string {
  if (!item.assignment.namesHidden) return member.name;
  const digest = Buffer.from(sha256(`${item.id} ${member.id}`));
  return `Student ${100_000 + digest.reduce((sum, byte) => (sum * 257 + byte) % 899_981, 0)}`;
}

export async function setNamesHidden(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  hidden: boolean,
): Promise<void> {
  await placeIn(actor, courseId, "manage");
  const namesHidden = Boolean(hidden);
  await updateAssignment(actor, courseId, assignmentId, (before) =>
    before.namesHidden === namesHidden ? null : { namesHidden },
  );
}
