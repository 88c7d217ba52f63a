import type { Result } from "../generated/client";
import { enqueueGrading, type GradingLane } from "../jobs/grading-queue";
import { log } from "../log";
import { gradeQuickly, gradeSlowly, type GradingInput } from "./grade-answer";
import { isCrowded } from "./pool";
import { storeResult, type Graded } from "./store-result";

/** How long a request waits for its verdict before it answers `pending`. */
const PATIENCE_MS = 8000;

async function leaveToQueue({ id }: Graded, lane: GradingLane): Promise<Result[]> {
  await enqueueGrading([id], lane);
  return [];
}

async function gradeOrEnqueue(submission: Graded, input: GradingInput): Promise<Result[]> {
  if (isCrowded("quick")) return leaveToQueue(submission, "quick");
  const quick = await gradeQuickly(input);
  if (quick) return storeResult(submission, quick);
  if (isCrowded("slow")) return leaveToQueue(submission, "slow");
  return storeResult(submission, await gradeSlowly(input));
}

/** The submission is stored by now, so a failure here only leaves it for the worker to find. */
export function gradeWhileWaiting(submission: Graded, input: GradingInput): Promise<Result[]> {
  return new Promise((resolve) => {
    const patience = setTimeout(resolve, PATIENCE_MS, []);
    void gradeOrEnqueue(submission, input)
      .catch((error: unknown) => {
        log.error({ err: error, submission: submission.id }, "Grading will be tried again");
        return [];
      })
      .then(resolve)
      .finally(() => clearTimeout(patience));
  });
}
