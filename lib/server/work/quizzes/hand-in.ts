import { isNewerThanAttempts, isSet } from "../../../policy/quiz";
import { phaseAt } from "../../../policy/terms";
import { db } from "../../base/db";
import { log } from "../../base/log";
import { isServiceError, type ErrorCode } from "../../base/service-error";
import type { Draft } from "../../generated/client";
import { enqueueGrading } from "../grading/grading-queue";
import { currentInstance } from "../items/instance";
import { itemOfMember, type PlacedItem } from "../items/item-access";
import { checkedAnswer } from "../submissions/checked-answer";
import { hashAnswer, storeSubmission } from "../submissions/store-submission";
import { earlierSubmissions } from "../submissions/submission-rows";

/** Faults of the draft, or of the student's attempts. After any other, it is tried again. */
const FINAL: readonly ErrorCode[] = ["invalid", "too-large", "no-attempts-left", "conflict"];

/**
 * As if the student had pressed Submit when it was saved. Its key names that save, so it is stored
 * once however many workers take it up, and however often one is killed before it has said so.
 */
async function submitDraft(own: PlacedItem, draft: Draft): Promise<"outdated" | undefined> {
  const { savedAt } = draft;
  const { kind, spec, variantId } = await currentInstance(own);
  const offer = { answer: JSON.parse(draft.answer) as unknown };
  const answer = await checkedAnswer({ kind, spec }, offer, own.notation);
  const idempotencyKey = `draft saved ${savedAt.toISOString()}`;
  const earlier = await earlierSubmissions(own, idempotencyKey);
  const isStored = earlier.some(({ hasKey }) => hasKey);
  if (!isStored && !isNewerThanAttempts({ savedAt, answerHash: hashAnswer(answer) }, earlier))
    return;
  // It was saved in time, even if the quiz has since been cut short.
  const inTime = { ...own, terms: { ...own.terms, closesAt: null } };
  const entry = { answer, variantId, receivedAt: savedAt, idempotencyKey };
  const receipt = await storeSubmission(inTime, entry);
  if (receipt === "outdated") return receipt;
  if (receipt.submission.results.length === 0)
    await enqueueGrading([receipt.submission.id], "quick");
}

/** Does nothing while the member's time runs, since staff may have added some. */
async function handInDraft(memberId: string, itemId: string, now: Date): Promise<void> {
  const where = { memberId, itemId, awaitsHandIn: true };
  // In this order, a draft that is saved in time added meanwhile is not taken for the last.
  const draft = await db().draft.findFirst({ where });
  const own = draft && (await itemOfMember(memberId, itemId));
  if (!own) return;
  if (own.terms.quiz && isSet(own.terms, itemId)) {
    if (phaseAt(own.terms, now) !== "closed") return;
    const outcome = await submitDraft(own, draft).catch((error: unknown) => {
      if (!isServiceError(error) || !FINAL.includes(error.code)) throw error;
    });
    if (outcome === "outdated") return;
  }
  const unchanged = { ...where, savedAt: draft.savedAt };
  await db().draft.updateMany({ where: unchanged, data: { awaitsHandIn: false } });
}

/** A draft that fails goes on waiting for the worker, and holds up no other. */
async function tryToHandIn(memberId: string, itemId: string, now: Date): Promise<void> {
  await handInDraft(memberId, itemId, now).catch((error: unknown) =>
    log.error({ err: error, item: itemId }, "Handing in a draft will be tried again"),
  );
}

export async function handInDraftsOf(
  memberId: string,
  itemIds: readonly string[],
  now: Date,
): Promise<void> {
  for (const itemId of itemIds) await tryToHandIn(memberId, itemId, now);
}
