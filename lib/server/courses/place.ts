import { may, type Permission } from "../../policy/permissions";
import type { Actor } from "../accounts/actor";
import { fromJsonRow, prepared, type JsonRow } from "../base/prepared";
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

const selectPlace = prepared<{ member: JsonRow<Member>; course: JsonRow<Course> }>(
  "place",
  `SELECT to_json(m) AS member, to_json(c) AS course
   FROM "Member" m JOIN "Course" c ON c.id = m."courseId"
   WHERE c.id = $1 AND m."accountId" = $2 AND m."droppedAt" IS NULL`,
);

/** The actor's place in a course, provided that its role has the permission. */
export async function placeIn(
  actor: Actor,
  courseId: string,
  permission: Permission,
): Promise<Place> {
  const row = found((await selectPlace(asId(courseId), actor.id))[0], "course");
  const place = { ...fromJsonRow<Member>(row.member), course: fromJsonRow<Course>(row.course) };
  requirePermission(place, permission);
  return place;
}
