import type { JobHelpers } from "graphile-worker";
import * as z from "zod";
import { db, type Transaction } from "../db";
import { unscored } from "../grading/grade-answer";
import { gradeSubmission, loadUngraded, storeResult } from "../grading/grade-submission";
import { log } from "../log";

/** The request grades its own submission. The job comes later, in case that was cut short. */
const HEAD_START_SECONDS = 5;
const TRIES = 3;

export async function enqueueGrading(transaction: Transaction, id: string): Promise<void> {
  await transaction.$executeRaw`
    SELECT graphile_worker.add_job(
      'grade', json_build_object('id', ${id}::text),
      run_at => now() + make_interval(secs => ${HEAD_START_SECONDS}),
      max_attempts => ${TRIES}::int, job_key => 'grade:' || ${id}::text)`;
}

export async function gradeJob(payload: unknown, { job }: Pick<JobHelpers, "job">): Promise<void> {
  const { id } = z.object({ id: z.string() }).parse(payload);
  const ungraded = await loadUngraded(id);
  if (!ungraded) return;
  try {
    await gradeSubmission(ungraded.submission, ungraded.input);
  } catch (error) {
    if (job.attempts < job.max_attempts) throw error;
    // A fault of the system or the author is never a zero: staff mark it, and the attempt returns.
    log.error({ err: error, submission: id }, "Grading failed, so the submission goes to staff");
    await storeResult(ungraded.submission, unscored("limit"));
  }
}

/** A job stays locked for hours when its worker is killed, so what is overdue is queued again. */
export async function requeueUngraded(): Promise<void> {
  const overdue = await db().$queryRaw<{ id: string }[]>`
    SELECT s.id FROM "Submission" s
    WHERE s."receivedAt" < now() - make_interval(secs => ${HEAD_START_SECONDS})
      AND NOT EXISTS (SELECT FROM "Result" r WHERE r."submissionId" = s.id)
      AND NOT EXISTS (
        SELECT FROM graphile_worker.jobs j
        WHERE j.key = 'grade:' || s.id AND j.attempts < j.max_attempts
          AND (j.locked_at IS NULL OR j.locked_at > now() - interval '3 minutes'))`;
  for (const { id } of overdue) await enqueueGrading(db(), id);
}
