import { setTimeout as sleep } from "node:timers/promises";
import type { Actor } from "../accounts/actor";
import { requireUnarchived } from "../courses/archived";
import type { Result } from "../generated/client";
import type { GradingInput } from "../grading/grade-answer";
import { gradeSubmission } from "../grading/grade-submission";
import { currentInstance } from "../items/instance";
import { accessItem } from "../items/item-access";
import { log } from "../log";
import { checkedAnswer, type Offer } from "./checked-answer";
import { describeSubmission, type SubmissionReport } from "./report";
import { storeSubmission, type StoredSubmission } from "./store-submission";
import { countSubmission } from "./submission-rate";

/** How long a request waits for its verdict before it answers `pending`. */
const PATIENCE_MS = 8000;

export interface SubmitRequest extends Offer {
  readonly receivedAt: Date;
  readonly idempotencyKey?: string;
}

/** The submission is stored by now, so a failure here only leaves it to the job queue. */
async function gradeWhileWaiting(
  submission: StoredSubmission,
  input: GradingInput,
): Promise<Result[]> {
  const grading = gradeSubmission(submission, input).catch((error: unknown) => {
    log.error({ err: error, submission: submission.id }, "Grading failed and will be tried again");
    return [];
  });
  return Promise.race([grading, sleep(PATIENCE_MS, [], { ref: false })]);
}

export async function submit(
  actor: Actor,
  itemId: string,
  request: SubmitRequest,
): Promise<{ report: SubmissionReport; isNew: boolean }> {
  const { receivedAt, idempotencyKey } = request;
  const access = await accessItem(actor, itemId, receivedAt);
  requireUnarchived(access.course);
  await countSubmission(actor.id);
  const { kind, spec, variantId } = await currentInstance(access);
  const { notation } = access;
  const answer = checkedAnswer({ kind, spec }, request, notation);
  const entry = { answer, variantId, receivedAt, idempotencyKey };
  const { submission, isNew } = await storeSubmission(access, entry);
  const results = isNew
    ? await gradeWhileWaiting(submission, { kind, spec, answer, notation })
    : submission.results;
  return { report: describeSubmission({ ...submission, results }, access), isNew };
}
