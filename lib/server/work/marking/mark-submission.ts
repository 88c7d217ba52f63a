import * as z from "zod";
import type { Feedback } from "../../../exercises/feedback";
import { effectiveResult } from "../../../policy/attempts";
import type { Actor } from "../../accounts/actor";
import { admitChange } from "../../base/audit";
import { placeIn } from "../../courses/place";
import { db } from "../../base/db";
import { parseInput, ServiceError } from "../../base/service-error";
import { toJson } from "../../base/stored-json";
import { asId } from "../../base/text";
import { commentField, percentField } from "./mark-fields";
import { guideOf, toBeMarked, type MarkingGuide } from "./marking-guide";
import { lockSubmissions } from "../../base/locks";

const markSchema = z.object({
  /** The points for each row of the problem's rubric, in place of `percent`. */
  earned: z.array(z.number("Give points for every row.")).optional(),
  comment: commentField,
  /** The person's mark that the marker saw, or `null`, so that none is replaced unawares. */
  replaces: z.int().nullable().optional(),
});

const percentSchema = z.object({
  percent: percentField,
});

/** Students may see the titles of the rows, but their details wait for the solution. */
function byRubric(
  rows: MarkingGuide["rubric"] | undefined,
  earned: readonly number[],
): { score: number; feedback: Feedback } {
  if (rows?.length !== earned.length) {
    throw new ServiceError("invalid", "These points do not fit the problem's rubric.");
  }
  const rubric = rows.map(({ title, points }, row) => ({ title, points, earned: earned[row]! }));
  const stray = rubric.find((row) => row.earned < 0 || row.earned > row.points);
  if (stray) {
    throw new ServiceError("invalid", `Give from 0 to ${stray.points} for "${stray.title}".`);
  }
  const total = rubric.reduce((sum, { points }) => sum + points, 0);
  return { score: earned.reduce((sum, points) => sum + points) / total, feedback: { rubric } };
}

/** A person's mark is one more result, so the late penalty applies to it like any other. */
export async function markSubmission(
  actor: Actor,
  courseId: string,
  submissionId: string,
  input: unknown,
): Promise<void> {
  const { course } = await placeIn(actor, courseId, "review");
  const { earned, comment, replaces } = parseInput(markSchema, input);
  await db().$transaction(async (transaction) => {
    await lockSubmissions(transaction, [asId(submissionId)]);
    const submission = await toBeMarked(transaction, course.id, submissionId);
    const before = effectiveResult(submission.results);
    if (replaces !== undefined && before?.graderVersion === null && before.id !== replaces) {
      throw new ServiceError(
        "conflict",
        "Somebody has marked this answer since you opened it. Reload the page to see their mark.",
      );
    }
    const { score, feedback } = earned
      ? byRubric(guideOf(submission.revision)?.rubric, earned)
      : { score: parseInput(percentSchema, input).percent / 100, feedback: {} };
    await transaction.result.create({
      data: {
        submissionId: submission.id,
        revisionId: submission.revision.id,
        markerId: actor.id,
        outcome: "graded",
        correct: score === 1,
        score,
        feedback: toJson(feedback),
        comment: comment || null,
      },
    });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action: "submission.mark",
      subjectId: submission.id,
      details: { from: before?.score ?? null, to: score, comment },
    });
  });
}
