import * as z from "zod";
import { FEEDBACK_LEVELS, usualLevel } from "../../exercises/feedback";
import { SOLUTIONS_OPEN } from "../../policy/solutions";
import { MARKS_RELEASES } from "../../policy/visibility";
import { optionalText, requiredText } from "../base/text";
import { MOST_MINUTES, wallClock, wholeNumber } from "./term-fields";

function inOrder(earlier: string | null, later: string | null): boolean {
  return earlier === null || later === null || earlier <= later;
}

const fieldsSchema = z.object({
  title: requiredText("a title"),
  instructions: optionalText("instructions", 20_000)
    .overwrite((text) => text.replace(/\r\n?/g, "\n"))
    .default(""),
  published: z.boolean().default(false),
  isPractice: z.boolean().default(false),
  isQuiz: z.boolean().default(false),
  opensAt: wallClock,
  dueAt: wallClock,
  closesAt: wallClock,
  latePercentPerDay: wholeNumber(0, 100).default(0),
  graceMinutes: wholeNumber(0, 720).default(0),
  allowsLateDays: z.boolean().default(true),
  maxAttempts: wholeNumber(1, 1000).nullable().default(null),
  countedAttempt: z.enum(["best", "last"]).optional(),
  feedbackLevel: z.enum(FEEDBACK_LEVELS).exclude(["solution"]).optional(),
  solutionsOpen: z.enum(SOLUTIONS_OPEN).default("never"),
  marksRelease: z.enum(MARKS_RELEASES).optional(),
  timeLimitMinutes: wholeNumber(1, MOST_MINUTES).nullable().default(null),
  accessCode: optionalText("an access code", 100).nullable().default(null),
  drawCount: wholeNumber(1, 1000).nullable().default(null),
  disputeDays: wholeNumber(1, 365).nullable().default(null),
  groupSize: wholeNumber(2, 50).nullable().default(null),
  groupsMadeBy: z.enum(["staff", "students"]).default("staff"),
});

export const settingsSchema = fieldsSchema
  .transform(({ dueAt, closesAt, timeLimitMinutes, accessCode, drawCount, ...fields }) => ({
    ...fields,
    feedbackLevel: fields.feedbackLevel ?? usualLevel(fields.isPractice),
    // With marks held, "the best" would reward sending every guess.
    countedAttempt: fields.countedAttempt ?? (fields.isQuiz ? "last" : "best"),
    marksRelease: fields.marksRelease ?? (fields.isQuiz ? "afterEverybody" : "atOnce"),
    // A quiz cannot be late: it only closes.
    dueAt: fields.isQuiz ? null : dueAt,
    closesAt: fields.isQuiz ? (closesAt ?? dueAt) : closesAt,
    timeLimitMinutes: fields.isQuiz ? timeLimitMinutes : null,
    accessCode: fields.isQuiz ? accessCode || null : null,
    drawCount: fields.isQuiz ? drawCount : null,
  }))
  .superRefine((settings, context) => {
    const { opensAt, dueAt, closesAt, marksRelease, solutionsOpen } = settings;
    const refuse = (field: string, message: string): void =>
      context.addIssue({ code: "custom", path: [field], message });
    const untilClosing = marksRelease === "atOnce" && settings.feedbackLevel === "receipt";

    if (settings.isQuiz && settings.isPractice) refuse("isQuiz", "A quiz cannot be practice.");
    if ((settings.isQuiz || settings.isPractice) && settings.groupSize !== null) {
      refuse("groupSize", "Only homework can be done in groups.");
    }
    if (!inOrder(opensAt, dueAt)) refuse("dueAt", "It cannot be due before it opens.");
    if (!inOrder(dueAt ?? opensAt, closesAt)) {
      refuse("closesAt", "It cannot close before it opens or is due.");
    }
    if (closesAt === null && (untilClosing || marksRelease === "afterEverybody")) {
      refuse("closesAt", "Marks stay hidden until the assignment closes, so give a closing time.");
    }
    if (closesAt === null && solutionsOpen === "afterClosing") {
      refuse("closesAt", "Solutions open once the assignment has closed, so give a closing time.");
    }
    const opensEarly = solutionsOpen === "afterAttempt" || solutionsOpen === "whenFinished";
    if (opensEarly && (untilClosing || marksRelease !== "atOnce")) {
      refuse(
        "solutionsOpen",
        "Marks are held back, so solutions can open only once it has closed.",
      );
    }
  });

export type AssignmentSettings = z.output<typeof settingsSchema>;
