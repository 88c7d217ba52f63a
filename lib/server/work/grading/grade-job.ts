import * as z from "zod";
import { db } from "../../base/db";
import { gradeQuickly, gradeSlowly } from "./grade-answer";
import { storeResult } from "./store-result";
import { withRetries } from "./with-retries";
import { notationSchema } from "../../base/stored-json";
import { enqueueGrading } from "./grading-queue";
import { spareTime } from "../../base/spare-time";

const slowAnswers = spareTime();

const payloadSchema = z.object({ id: z.string(), lane: z.enum(["quick", "slow"]) });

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
  const result = await withRetries(id, () =>
    lane === "quick" ? gradeQuickly(input) : slowAnswers.run(() => gradeSlowly(input)),
  );
  await (result ? storeResult(submission, result) : enqueueGrading([id], "slow"));
}
