import { fromDate, parseDateTime, toCalendarDateTime } from "@internationalized/date";
import * as z from "zod";
import { FEEDBACK_LEVELS } from "../../exercises/feedback";
import type { Actor } from "../accounts/actor";
import { audit } from "../audit";
import { placeIn } from "../courses/place";
import { db } from "../db";
import { found, parseInput } from "../service-error";
import { asId, requiredText } from "../text";

function isWallClock(text: string): boolean {
  try {
    return /^\d{4}-\d\d-\d\dT\d\d:\d\d$/.test(text) && parseDateTime(text).year >= 2000;
  } catch {
    return false;
  }
}

/** A time on the course's clock, as `2026-10-31T20:00`. No other zone has a say. */
const wallClock = z
  .string()
  .refine(isWallClock, "Give a date and a time.")
  .nullable()
  .default(null);

function wholeNumber(min: number, max: number): z.ZodInt {
  const message = `Give a whole number from ${min} to ${max}.`;
  return z.int(message).min(min, message).max(max, message);
}

function inOrder(earlier: string | null, later: string | null): boolean {
  return earlier === null || later === null || earlier <= later;
}

const settingsSchema = z
  .object({
    title: requiredText("a title"),
    published: z.boolean().default(false),
    isPractice: z.boolean().default(false),
    opensAt: wallClock,
    dueAt: wallClock,
    closesAt: wallClock,
    latePercentPerDay: wholeNumber(0, 100).default(0),
    maxAttempts: wholeNumber(1, 1000).nullable().default(null),
    countedAttempt: z.enum(["best", "last"]).default("best"),
    feedbackLevel: z.enum(FEEDBACK_LEVELS).default("witness"),
  })
  .refine(({ opensAt, dueAt }) => inOrder(opensAt, dueAt), {
    path: ["dueAt"],
    message: "It cannot be due before it opens.",
  })
  .refine(({ opensAt, dueAt, closesAt }) => inOrder(dueAt ?? opensAt, closesAt), {
    path: ["closesAt"],
    message: "It cannot close before it opens or is due.",
  })
  .refine(({ feedbackLevel, closesAt }) => feedbackLevel !== "receipt" || closesAt !== null, {
    path: ["closesAt"],
    message: "Marks stay hidden until the assignment closes, so give a closing time.",
  });

export type AssignmentSettings = z.output<typeof settingsSchema>;

function mapTimes<From, To>(
  times: Record<"opensAt" | "dueAt" | "closesAt", From | null>,
  convert: (time: From) => To,
): Record<"opensAt" | "dueAt" | "closesAt", To | null> {
  const one = (time: From | null): To | null => (time === null ? null : convert(time));
  return { opensAt: one(times.opensAt), dueAt: one(times.dueAt), closesAt: one(times.closesAt) };
}

export async function getAssignmentSettings(
  actor: Actor,
  courseId: string,
  assignmentId: string,
): Promise<AssignmentSettings> {
  const { course } = await placeIn(actor, courseId, "manage");
  const row = await db().assignment.findFirst({
    where: { id: asId(assignmentId), courseId: course.id },
    omit: { id: true, courseId: true, position: true },
  });
  const assignment = found(row, "assignment");
  const onClock = (time: Date): string =>
    toCalendarDateTime(fromDate(time, course.timeZone)).toString().slice(0, 16);
  return { ...assignment, ...mapTimes(assignment, onClock) };
}

/** Creates the assignment when no id is given. */
export async function saveAssignment(
  actor: Actor,
  courseId: string,
  assignmentId: string | null,
  input: unknown,
): Promise<{ id: string }> {
  const { course } = await placeIn(actor, courseId, "manage");
  const settings = parseInput(settingsSchema, input);
  // A time that the clock shows twice, or skips, is taken in the students' favour.
  const instant = (time: string): Date => parseDateTime(time).toDate(course.timeZone, "later");
  const data = { ...settings, ...mapTimes(settings, instant), courseId: course.id };
  return db().$transaction(async (transaction) => {
    const where = assignmentId === null ? null : { id: asId(assignmentId), courseId: course.id };
    const before = where && found(await transaction.assignment.findFirst({ where }), "assignment");
    const after = where
      ? await transaction.assignment.update({ where, data })
      : await transaction.assignment.create({ data });
    await audit(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action: before ? "assignment.update" : "assignment.create",
      subjectId: after.id,
      details: { before, after },
    });
    return { id: after.id };
  });
}
