import { fromDate, parseDate, toCalendarDate, toCalendarDateTime } from "@internationalized/date";
import * as z from "zod";
import type { Actor } from "../accounts/actor";
import { db, type Transaction } from "../base/db";
import type { Assignment } from "../generated/client";
import { storeProblem } from "../problems/store-problem";
import { badField, parseInput } from "../base/service-error";
import { notationSchema } from "../base/stored-json";
import { requiredText } from "../base/text";
import { insertCourse, requireMayCreate } from "./create-course";
import { placeIn } from "../courses/place";
import { copyTextPictures } from "../courses/pictures/text-pictures";
import { readableCode } from "../base/secrets";

const DAY = "Give a date.";

const copySchema = z.object({
  title: requiredText("a title"),
  /** Where the course's first date goes. The others keep their distance in days. */
  firstDay: z.iso.date(DAY).startsWith("2", DAY).nullable().default(null),
});

function firstDayOf(assignments: readonly Assignment[], timeZone: string): string | null {
  const times = assignments.flatMap(({ marksReleasedAt, ...row }) =>
    Object.values(row).filter((v) => v instanceof Date),
  );
  const first = times.toSorted((a, b) => a.getTime() - b.getTime())[0];
  return first ? toCalendarDate(fromDate(first, timeZone)).toString() : null;
}

/** The day of the course's earliest date on its own clock, as `2026-09-07`. */
export async function firstDayOfCourse(actor: Actor, courseId: string): Promise<string | null> {
  const { course } = await placeIn(actor, courseId, "manage");
  return firstDayOf(await db().assignment.findMany({ where: { courseId } }), course.timeZone);
}

/** Every time of the row keeps its hour on the course's clock, across summer time too. */
function shifted<Row extends object>(row: Row, days: number, timeZone: string): Row {
  const shift = (time: Date): Date =>
    toCalendarDateTime(fromDate(time, timeZone)).add({ days }).toDate(timeZone, "later");
  const times = Object.entries(row).flatMap(([field, value]): [string, Date][] =>
    value instanceof Date ? [[field, shift(value)]] : [],
  );
  return { ...row, ...Object.fromEntries(times) };
}

/** Gives, for each problem, the first revision of its copy. That is its own latest, mended key. */
async function copyProblems(
  transaction: Transaction,
  from: string,
  to: { courseId: string; authorId: string },
): Promise<Map<string, string>> {
  const problems = await transaction.problem.findMany({
    where: { courseId: from },
    include: { revisions: { orderBy: { number: "desc" }, take: 1 } },
    orderBy: { createdAt: "asc" },
  });
  const copies = new Map<string, string>();
  for (const { id, librarySlug, revisions } of problems) {
    for (const problem of revisions) {
      copies.set(id, (await storeProblem(transaction, { ...to, librarySlug, problem })).id);
    }
  }
  return copies;
}

/** Settings, problems and assignments, all unpublished. People and their work stay behind. */
export async function copyCourse(
  actor: Actor,
  courseId: string,
  input: unknown,
): Promise<{ id: string }> {
  const { course } = await placeIn(actor, courseId, "manage");
  requireMayCreate(actor);
  const { title, firstDay } = parseInput(copySchema, input);
  const { timeZone } = course;
  const assignments = await db().assignment.findMany({
    where: { courseId },
    include: {
      items: {
        include: {
          revision: { select: { problemId: true } },
          savedComments: {
            select: { text: true, rowTitles: true, share: true },
            orderBy: { id: "asc" },
          },
        },
        orderBy: { position: "asc" },
      },
    },
    orderBy: { position: "asc" },
  });
  const oldDay = firstDayOf(assignments, timeZone);
  if (oldDay && !firstDay) throw badField("firstDay", DAY);
  const days = oldDay && firstDay ? parseDate(firstDay).compare(parseDate(oldDay)) : 0;

  return db().$transaction(async (transaction) => {
    const notation = notationSchema.parse(course.notation);
    const copy = await insertCourse(transaction, actor, { title, timeZone, notation });
    const { lateDays, tasMayExtend } = course;
    await transaction.course.update({ where: copy, data: { lateDays, tasMayExtend } });
    const to = { courseId: copy.id, authorId: actor.id };
    const revisionFor = await copyProblems(transaction, courseId, to);
    for (const { id, position, items, ...settings } of assignments) {
      const data = items.flatMap(({ points, maxAttempts, revision, savedComments }) => {
        const revisionId = revisionFor.get(revision.problemId);
        return revisionId
          ? [{ points, maxAttempts, revisionId, savedComments: { create: savedComments } }]
          : [];
      });
      await transaction.assignment.create({
        data: {
          ...shifted(settings, days, timeZone),
          courseId: copy.id,
          published: false,
          copiedFrom: [...settings.copiedFrom, id],
          marksReleased: false,
          marksReleasedAt: null,
          addedMinutes: 0,
          // Last term's students know the old code, and with none the quiz would be open to all.
          accessCode: settings.accessCode && readableCode(6),
          items: { create: data },
        },
      });
    }
    await copyTextPictures(transaction, courseId, copy.id);
    return copy;
  });
}
