import * as z from "zod";
import { DEFAULT_NOTATION } from "../../automata/notation";
import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { db } from "../base/db";
import { parseInput } from "../base/service-error";
import { notationSchema, toJson } from "../base/stored-json";
import { requiredText } from "../base/text";
import { placeIn } from "./place";

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat("en", { timeZone });
    return true;
  } catch {
    return false;
  }
}

export const courseSchema = z.object({
  title: requiredText("a title"),
  timeZone: z.string().refine(isTimeZone, "Choose a time zone, such as Europe/Berlin."),
  notation: notationSchema.default(DEFAULT_NOTATION),
});

/** Deadlines are instants, so another zone shows them on another clock and moves none. */
export async function saveCourse(actor: Actor, courseId: string, input: unknown): Promise<void> {
  const { course } = await placeIn(actor, courseId, "manage");
  const after = parseInput(courseSchema, input);
  const { id, title, timeZone, notation } = course;
  await db().$transaction(async (transaction) => {
    await transaction.course.update({
      where: { id },
      data: { ...after, notation: toJson(after.notation) },
    });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: id,
      action: "course.update",
      subjectId: id,
      details: { before: { title, timeZone, notation }, after },
    });
  });
}

export async function setArchived(actor: Actor, courseId: string, on: boolean): Promise<void> {
  const { course } = await placeIn(actor, courseId, "manage");
  if (on === (course.archivedAt !== null)) return;
  const where = { id: course.id };
  await db().$transaction(async (transaction) => {
    // The audit trail of an archived course takes no entry, so this one is written while it is open.
    await transaction.course.update({ where, data: { archivedAt: null } });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action: on ? "course.archive" : "course.reopen",
      subjectId: course.id,
      details: {},
    });
    if (on) await transaction.course.update({ where, data: { archivedAt: new Date() } });
  });
}
