import * as z from "zod";
import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { db, type Transaction } from "../base/db";
import { parseInput, ServiceError } from "../base/service-error";
import { toJson } from "../base/stored-json";
import { fillWithBuiltIns } from "./built-in-course";
import { courseSchema } from "../courses/course-settings";

const newCourseSchema = courseSchema.extend({ builtIn: z.boolean().default(false) });

export function requireMayCreate(actor: Actor): void {
  if (actor.mayCreateCourses) return;
  throw new ServiceError("forbidden", "An administrator has to allow you to create courses.");
}

/** An empty course, with the actor as its instructor. */
export async function insertCourse(
  transaction: Transaction,
  actor: Actor,
  { title, timeZone, notation }: z.output<typeof courseSchema>,
): Promise<{ id: string }> {
  const instructor = { accountId: actor.id, name: actor.name, email: actor.email };
  const { id } = await transaction.course.create({
    data: {
      title,
      timeZone,
      notation: toJson(notation),
      members: { create: { ...instructor, role: "instructor" } },
    },
  });
  await admitChange(transaction, {
    actorId: actor.id,
    courseId: id,
    action: "course.create",
    subjectId: id,
    details: { title, timeZone },
  });
  return { id };
}

export async function createCourse(actor: Actor, input: unknown): Promise<{ id: string }> {
  requireMayCreate(actor);
  const { builtIn, ...course } = parseInput(newCourseSchema, input);
  return db().$transaction(async (transaction) => {
    const { id } = await insertCourse(transaction, actor, course);
    const target = { courseId: id, authorId: actor.id, publishHomework: false };
    if (builtIn) await fillWithBuiltIns(transaction, target);
    return { id };
  });
}
