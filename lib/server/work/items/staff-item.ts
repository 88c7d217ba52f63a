import type { Permission } from "../../../policy/permissions";
import type { Actor } from "../../accounts/actor";
import { placeIn } from "../../courses/place";
import { db } from "../../base/db";
import type { Assignment, Course, Extension, Item, Revision } from "../../generated/client";
import { found } from "../../base/service-error";
import { asId } from "../../base/text";

export interface StaffItem extends Item {
  readonly course: Course;
  readonly revision: Revision;
  readonly assignment: Assignment & { readonly extensions: readonly Extension[] };
}

export async function staffItem(
  actor: Actor,
  courseId: string,
  itemId: string,
  permission: Exclude<Permission, "attend">,
): Promise<StaffItem> {
  const { course } = await placeIn(actor, courseId, permission);
  const item = await db().item.findFirst({
    where: { id: asId(itemId), assignment: { courseId: course.id } },
    include: { revision: true, assignment: { include: { extensions: true } } },
  });
  return { ...found(item, "exercise"), course };
}
