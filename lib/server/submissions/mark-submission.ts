import * as z from "zod";
import { effectiveResult } from "../../policy/attempts";
import type { Actor } from "../accounts/actor";
import { audit } from "../audit";
import { placeIn } from "../courses/place";
import { db } from "../db";
import { found, parseInput } from "../service-error";
import { asId, optionalText } from "../text";

const OUT_OF_RANGE = "Give a mark from 0 to 100%.";

const markSchema = z.object({
  percent: z.number(OUT_OF_RANGE).min(0, OUT_OF_RANGE).max(100, OUT_OF_RANGE),
  comment: optionalText("a comment", 10_000).default(""),
});

/** A person's mark is one more result, so the late penalty applies to it like any other. */
export async function markSubmission(
  actor: Actor,
  courseId: string,
  submissionId: string,
  input: unknown,
): Promise<void> {
  const { course } = await placeIn(actor, courseId, "review");
  const { percent, comment } = parseInput(markSchema, input);
  await db().$transaction(async (transaction) => {
    const row = await transaction.submission.findFirst({
      where: { id: asId(submissionId), member: { courseId: course.id } },
      select: { id: true, revisionId: true, results: true },
    });
    const submission = found(row, "submission");
    const score = percent / 100;
    await transaction.result.create({
      data: {
        submissionId: submission.id,
        revisionId: submission.revisionId,
        markerId: actor.id,
        outcome: "graded",
        correct: score === 1,
        score,
        feedback: {},
        comment: comment || null,
      },
    });
    await audit(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action: "submission.mark",
      subjectId: submission.id,
      details: { from: effectiveResult(submission.results)?.score ?? null, to: score, comment },
    });
  });
}
