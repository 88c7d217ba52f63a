import { may, type Permission } from "../../policy/permissions";
import type { Actor } from "../accounts/actor";
import { db } from "../base/db";
import type { Course, Member, Prisma } from "../generated/client";
import { found, ServiceError } from "../base/service-error";
import { asId } from "../base/text";

export type Place = Member & { readonly course: Course };

/** Goes inside each query, so that another course's row is simply not found. */
export function heldBy(actor: Actor): Prisma.MemberWhereInput {
  return { accountId: actor.id, droppedAt: null };
}

function requirePermission(member: Pick<Member, "role">, permission: Permission): void {
  if (may(member.role, permission)) return;
  const who = permission === "manage" ? "instructors" : "staff";
  throw new ServiceError("forbidden", `Only the course's ${who} can do this.`);
}

/** The actor's place in a course, provided that its role has the permission. */
export async function placeIn(
  actor: Actor,
  courseId: string,
  permission: Permission,
): Promise<Place> {
  const place = found(
    await db().member.findFirst({
      where: { courseId: asId(courseId), ...heldBy(actor) },
      include: { course: true },
    }),
    "course",
  );
  requirePermission(place, permission);
  return place;
}
