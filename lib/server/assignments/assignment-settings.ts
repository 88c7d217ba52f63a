import * as z from "zod";
import { FEEDBACK_LEVELS, usualLevel } from "../../exercises/feedback";
import { SOLUTIONS_OPEN } from "../../policy/solutions";
import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { found, parseInput } from "../base/service-error";
import { asId, requiredText } from "../base/text";
import { fromClock, onClock, wallClock, wholeNumber } from "./term-fields";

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
    feedbackLevel: z.enum(FEEDBACK_LEVELS).exclude(["solution"]).optional(),
    solutionsOpen: z.enum(SOLUTIONS_OPEN).default("never"),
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
  })
  .refine(({ solutionsOpen, closesAt }) => solutionsOpen !== "afterClosing" || closesAt !== null, {
    path: ["closesAt"],
    message: "Solutions open once the assignment has closed, so give a closing time.",
  })
  .refine(
    ({ feedbackLevel, solutionsOpen }) =>
      feedbackLevel !== "receipt" || solutionsOpen === "never" || solutionsOpen === "afterClosing",
    {
      path: ["solutionsOpen"],
      message:
        "Marks stay hidden until the assignment closes, so solutions cannot open before that.",
    },
  )
  .transform((settings) => ({
    ...settings,
    feedbackLevel: settings.feedbackLevel ?? usualLevel(settings.isPractice),
  }));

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
  return { ...assignment, ...mapTimes(assignment, (time) => onClock(time, course.timeZone)) };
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
  const instant = (time: string): Date => fromClock(time, course.timeZone);
  const data = { ...settings, ...mapTimes(settings, instant), courseId: course.id };
  return db().$transaction(async (transaction) => {
    const where = assignmentId === null ? null : { id: asId(assignmentId), courseId: course.id };
    const before = where && found(await transaction.assignment.findFirst({ where }), "assignment");
    const after = where
      ? await transaction.assignment.update({ where, data })
      : await transaction.assignment.create({ data });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action: before ? "assignment.update" : "assignment.create",
      subjectId: after.id,
      details: { before, after },
    });
    return { id: after.id };
  });
}
