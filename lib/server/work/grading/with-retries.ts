import { log } from "../../base/log";
import { isServiceError } from "../../base/service-error";
import { unscored, type GradingResult } from "./grade-answer";
import { inThread } from "../../base/threads";

const TRIES = 3;

/** A fault of the system or the author is never a zero: staff mark it, and the attempt returns. */
export async function withRetries<Graded>(
  id: string,
  grade: () => Promise<Graded>,
): Promise<Graded | GradingResult> {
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
