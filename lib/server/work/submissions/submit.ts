import type { Actor } from "../../accounts/actor";
import { requireUnarchived } from "../../base/archived";
import { gradeWhileWaiting } from "../grading/grade-while-waiting";
import { currentInstance } from "../items/instance";
import { accessItem } from "../items/item-access";
import { checkedAnswer, type Offer } from "./checked-answer";
import { describeSubmission, type SubmissionReport } from "./report";
import { storeSubmission } from "./store-submission";
import { countSubmission } from "./submission-rate";

export interface SubmitRequest extends Offer {
  readonly receivedAt: Date;
  readonly idempotencyKey?: string;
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
  const answer = await checkedAnswer({ kind, spec }, request, notation);
  const entry = { answer, variantId, receivedAt, idempotencyKey };
  const receipt = await storeSubmission(access, entry);
  if (receipt === "outdated") return submit(actor, itemId, request);
  const { submission, isNew, followsUngraded = false } = receipt;
  const results = isNew
    ? await gradeWhileWaiting({ ...submission, followsUngraded }, { kind, spec, answer, notation })
    : submission.results;
  return { report: describeSubmission({ ...submission, results }, access), isNew };
}
