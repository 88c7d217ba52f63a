import type { Notation } from "../../automata/notation";
import type { Role } from "../../policy/permissions";
import type { Actor } from "../accounts/actor";
import { db } from "../base/db";
import { notationSchema } from "../base/stored-json";
import { heldBy, placeIn, type Place } from "./place";

export interface CourseSummary {
  readonly id: string;
  readonly title: string;
  readonly timeZone: string;
  readonly notation: Notation;
  readonly role: Role;
  readonly archived: boolean;
  readonly lateDays: number;
  readonly tasMayExtend: boolean;
}

function summarise({ course, role }: Place): CourseSummary {
  const { id, title, timeZone, lateDays, tasMayExtend } = course;
  const archived = course.archivedAt !== null;
  const notation = notationSchema.parse(course.notation);
  return { id, title, timeZone, notation, role, archived, lateDays, tasMayExtend };
}

export async function listCourses(actor: Actor): Promise<CourseSummary[]> {
  const places = await db().member.findMany({
    where: heldBy(actor),
    include: { course: true },
    orderBy: { course: { createdAt: "desc" } },
  });
  return places.map(summarise);
}

export async function getCourse(actor: Actor, courseId: string): Promise<CourseSummary> {
  return summarise(await placeIn(actor, courseId, "attend"));
}
