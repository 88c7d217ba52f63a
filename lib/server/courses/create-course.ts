import * as z from "zod";
import { DEFAULT_NOTATION } from "../../automata/notation";
import type { Actor } from "../accounts/actor";
import { audit } from "../audit";
import { db } from "../db";
import { parseInput, ServiceError } from "../service-error";
import { notationSchema, toJson } from "../stored-json";
import { requiredText } from "../text";

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat("en", { timeZone });
    return true;
  } catch {
    return false;
  }
}

const courseSchema = z.object({
  title: requiredText("a title"),
  timeZone: z.string().refine(isTimeZone, "Choose a time zone, such as Europe/Berlin."),
  notation: notationSchema.default(DEFAULT_NOTATION),
});

export async function createCourse(actor: Actor, input: unknown): Promise<{ id: string }> {
  if (!actor.mayCreateCourses) {
    throw new ServiceError("forbidden", "An administrator has to allow you to create courses.");
  }
  const { title, timeZone, notation } = parseInput(courseSchema, input);
  return db().$transaction(async (transaction) => {
    const instructor = { accountId: actor.id, name: actor.name, email: actor.email };
    const { id } = await transaction.course.create({
      data: {
        title,
        timeZone,
        notation: toJson(notation),
        members: { create: { ...instructor, role: "instructor" } },
      },
    });
    await audit(transaction, {
      actorId: actor.id,
      courseId: id,
      action: "course.create",
      subjectId: id,
      details: { title, timeZone },
    });
    return { id };
  });
}
