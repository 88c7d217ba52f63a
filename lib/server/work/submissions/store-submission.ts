import { withoutLayouts } from "../../../drawing/without-layouts";
import { attemptsLeft, gradersResult, statusOf } from "../../../policy/attempts";
import { may } from "../../../policy/permissions";
import { phaseAt } from "../../../policy/terms";
import { sha256 } from "../../base/secrets";
import { db } from "../../base/db";
import type { Result } from "../../generated/client";
import type { PlacedItem } from "../items/item-access";
import { ServiceError } from "../../base/service-error";
import { keepPictures } from "./keep-pictures";
import {
  earlierSubmissions,
  insertSubmission,
  type Earlier,
  type Missed,
  type Summary,
} from "./submission-rows";
import { revisionMarksLike } from "../../problems/reword";

export interface Receipt {
  readonly submission: Summary & { readonly results: readonly Result[] };
  /** False for a retry, and for an answer identical to the one just before it. */
  readonly isNew: boolean;
  readonly followsUngraded?: boolean;
}

interface Entry {
  readonly answer: unknown;
  readonly variantId: string | null;
  readonly receivedAt: Date;
  readonly idempotencyKey?: string;
}

/** Moving states about does not make another answer. */
export function hashAnswer(answer: unknown): string {
  return sha256(withoutLayouts(answer));
}

function requireAttempt(access: PlacedItem, earlier: readonly Earlier[], at: Date): void {
  if (may(access.member.role, "review")) return;
  if (phaseAt(access.terms, at) === "closed") {
    throw new ServiceError("closed", "This assignment has closed, so the answer was not taken.");
  }
  if (attemptsLeft(access.terms, earlier) === 0) {
    throw new ServiceError("no-attempts-left", "You have used all your attempts at this exercise.");
  }
}

async function repeats(
  last: Earlier,
  fields: Omit<Summary, "id" | "number">,
  { revision }: PlacedItem,
): Promise<boolean> {
  return (
    !last.isOutside &&
    !last.lacksSomebody &&
    last.answerHash === fields.answerHash &&
    last.variantId === fields.variantId &&
    statusOf(last.results) !== "limit" &&
    revisionMarksLike((gradersResult(last.results) ?? last).revisionId, revision)
  );
}

/** False when another request took the key first. */
async function addKey(
  { member, item }: PlacedItem,
  key: string,
  submissionId: string,
): Promise<boolean> {
  const data = { memberId: member.id, itemId: item.id, key, submissionId };
  return (await db().idempotencyKey.createMany({ data, skipDuplicates: true })).count > 0;
}

async function receiptAgain(earlier: Earlier): Promise<Receipt> {
  const results = await db().result.findMany({ where: { submissionId: earlier.id } });
  return { submission: { ...earlier, results }, isNew: false };
}

async function tryToStore(access: PlacedItem, entry: Entry): Promise<Receipt | Missed> {
  const { answer, variantId, receivedAt, idempotencyKey: key } = entry;
  const answerHash = hashAnswer(answer);
  const fields = { revisionId: access.revision.id, variantId, answerHash, receivedAt };
  const earlier = await earlierSubmissions(access, key);

  const retried = earlier.find(({ hasKey }) => hasKey);
  if (retried?.answerHash === answerHash) return receiptAgain(retried);
  if (retried) {
    throw new ServiceError("conflict", "This Idempotency-Key was already used for another answer.");
  }
  const last = earlier.at(-1);
  if (last?.dialect === access.notation.dialect && (await repeats(last, fields, access))) {
    const keyed = key === undefined || (await addKey(access, key, last.id));
    return keyed ? receiptAgain(last) : "overtaken";
  }

  requireAttempt(
    access,
    earlier.filter(({ isOutside }) => !isOutside),
    receivedAt,
  );
  // After a move between groups or a merge, the last one need not have the highest number.
  const number = earlier.reduce((highest, one) => Math.max(highest, one.number), 0) + 1;
  const stored = await insertSubmission(access, { ...fields, number }, answer, key);
  if (typeof stored === "string") return stored;
  const followsUngraded = earlier.some(({ results }) => results.length === 0);
  return { submission: { ...stored, results: [] }, isNew: true, followsUngraded };
}

/**
 * Checks the deadline and the attempts, and stores the answer. A submission's number is unique, so
 * of two that saw the same last attempt free, one is stored and the other has to look again.
 */
export async function storeSubmission(
  access: PlacedItem,
  entry: Entry,
): Promise<Receipt | "outdated"> {
  await keepPictures(access, entry.answer);
  for (;;) {
    const receipt = await tryToStore(access, entry);
    if (receipt !== "overtaken") return receipt;
  }
}
