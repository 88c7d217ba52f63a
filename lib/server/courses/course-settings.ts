import * as z from "zod";
import { DEFAULT_NOTATION } from "../../automata/notation";
import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { db } from "../base/db";
import { parseInput } from "../base/service-error";
import { notationSchema, toJson } from "../base/stored-json";
import { requiredText } from "../base/text";
import { placeIn } from "./place";
import { mergeEdit } from "../base/merge-edit";
import { lockCourse } from "../base/locks";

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

type Settings = z.output<typeof courseSchema>;
type Fields = Omit<Settings, "notation"> & Settings["notation"];

/** As the form has them, with a field for each part of the notation. */
export function asFields({ title, timeZone, notation }: Settings): Fields {
  return { title, timeZone, ...notation, book: notation.book };
}

function fromFields({ title, timeZone, ...notation }: Fields): Settings {
  return { title, timeZone, notation };
}

/** Deadlines are instants, so another zone shows them on another clock and moves none. */
export async function saveCourse(actor: Actor, courseId: string, input: unknown): Promise<void> {
  const { course } = await placeIn(actor, courseId, "manage");
  const typed = parseInput(courseSchema, input);
  const { id } = course;
  await db().$transaction(async (transaction) => {
    await lockCourse(transaction, id);
    const { title, timeZone, notation } = await transaction.course.findUniqueOrThrow({
      where: { id },
    });
    const stored = { title, timeZone, notation: notationSchema.parse(notation) };
    const after = fromFields(mergeEdit(input, asFields(stored), asFields(typed)));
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
