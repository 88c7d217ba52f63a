import type { Result } from "../../generated/client";
import { enqueueGrading, type GradingLane } from "./grading-queue";
import { log } from "../../base/log";
import { gradeQuickly, gradeSlowly, type GradingInput } from "./grade-answer";
import { isCrowded } from "../../base/threads";
import { storeResult, type Graded } from "./store-result";

/** How long a request waits for its verdict before it answers `pending`. */
const PATIENCE_MS = 8000;

interface Stored extends Graded {
  /** An earlier answer of its author to this problem still waits for the grader. */
  readonly followsUngraded: boolean;
}

async function leaveToQueue({ id }: Graded, lane: GradingLane): Promise<Result[]> {
  await enqueueGrading([id], lane);
  return [];
}

async function gradeOrEnqueue(submission: Stored, input: GradingInput): Promise<Result[]> {
  if (isCrowded("quick")) return leaveToQueue(submission, "quick");
  const quick = await gradeQuickly(input);
  if (quick) return storeResult(submission, quick);
  // One student's string of hard answers must not fill the lane that others may need once.
  if (submission.followsUngraded || isCrowded("slow")) return leaveToQueue(submission, "slow");
  return storeResult(submission, await gradeSlowly(input));
}

/** The submission is stored by now, so a failure here only leaves it for the worker to find. */
export function gradeWhileWaiting(submission: Stored, input: GradingInput): Promise<Result[]> {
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
