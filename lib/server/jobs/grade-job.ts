import * as z from "zod";
import { db } from "../db";
import { gradeQuickly, gradeSlowly, unscored, type GradingResult } from "../grading/grade-answer";
import { inThread } from "../grading/pool";
import { storeResult } from "../grading/store-result";
import { log } from "../log";
import { isServiceError } from "../service-error";
import { notationSchema } from "../stored-json";
import { enqueueGrading } from "./grading-queue";

const TRIES = 3;

const payloadSchema = z.object({ id: z.string(), lane: z.enum(["quick", "slow"]) });

/** A fault of the system or the author is never a zero: staff mark it, and the attempt returns. */
async function withRetries(
  id: string,
  grade: () => Promise<GradingResult | undefined>,
): Promise<GradingResult | undefined> {
  for (let tries = 1; ; tries++) {
    try {
      return await grade();
    } catch (error) {
      // A grader that is busy or down altogether says nothing of this answer, so the job waits.
      if (isServiceError(error)) throw error;
      await inThread("quick", "ping", "");
      if (tries < TRIES) continue;
      log.error({ err: error, submission: id }, "Grading failed, so the submission goes to staff");
      return unscored("limit");
    }
  }
}

export async function gradeJob(payload: unknown): Promise<void> {
  const { id, lane } = payloadSchema.parse(payload);
  const submission = await db().submission.findFirst({
    where: { id, results: { none: { graderVersion: { not: null } } } },
    include: { revision: true, variant: true },
  });
  if (!submission) return;
  const { revision, variant, answer } = submission;
  const notation = notationSchema.parse(submission.notation);
  const input = { kind: revision.kind, spec: (variant ?? revision).spec, answer, notation };
  const grade = lane === "quick" ? gradeQuickly : gradeSlowly;
  const result = await withRetries(id, () => grade(input));
  await (result ? storeResult(submission, result) : enqueueGrading([id], "slow"));
}
