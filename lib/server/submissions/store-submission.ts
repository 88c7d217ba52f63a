import { attemptsLeft, gradersResult, statusOf } from "../../policy/attempts";
import { may } from "../../policy/permissions";
import { phaseAt } from "../../policy/terms";
import { sha256 } from "../accounts/secrets";
import { lockMember } from "../courses/lock-member";
import { db, type Transaction } from "../db";
import type { Result, Submission } from "../generated/client";
import type { ItemAccess } from "../items/item-access";
import { enqueueGrading } from "../jobs/grade-job";
import { ServiceError } from "../service-error";
import { toJson } from "../stored-json";

export type StoredSubmission = Omit<Submission, "answer"> & { readonly results: readonly Result[] };

export interface Receipt {
  readonly submission: StoredSubmission;
  /** False for a retry, and for an answer identical to the one just before it. */
  readonly isNew: boolean;
}

interface Entry {
  readonly answer: unknown;
  readonly variantId: string | null;
  readonly receivedAt: Date;
  readonly idempotencyKey?: string;
}

const WITH_RESULTS = { omit: { answer: true }, include: { results: true } } as const;

/** Moving states about does not make another answer. */
function hashAnswer(answer: unknown): string {
  return sha256(
    JSON.stringify(answer, (key, part: unknown) => (key === "layout" ? undefined : part)),
  );
}

async function submissionForKey(
  client: Transaction,
  { item, member }: ItemAccess,
  key: string | undefined,
): Promise<StoredSubmission | undefined> {
  if (key === undefined) return undefined;
  const row = await client.idempotencyKey.findUnique({
    where: { memberId_itemId_key: { memberId: member.id, itemId: item.id, key } },
    select: { submission: WITH_RESULTS },
  });
  return row?.submission;
}

function requireSameAnswer(earlier: StoredSubmission, answer: unknown): void {
  if (earlier.answerHash === hashAnswer(answer)) return;
  throw new ServiceError("conflict", "This Idempotency-Key was already used for another answer.");
}

function requireAttempt(access: ItemAccess, earlier: readonly StoredSubmission[], at: Date): void {
  if (may(access.member.role, "review")) return;
  if (phaseAt(access.terms, at) === "closed") {
    throw new ServiceError("closed", "This assignment has closed, so the answer was not taken.");
  }
  if (attemptsLeft(access.terms, earlier) === 0) {
    throw new ServiceError("no-attempts-left", "You have used all your attempts at this exercise.");
  }
}

async function repeatOrInsert(
  transaction: Transaction,
  access: ItemAccess,
  { answer, variantId, receivedAt }: Entry,
): Promise<Receipt> {
  const own = { itemId: access.item.id, memberId: access.member.id };
  const earlier = await transaction.submission.findMany({
    where: own,
    orderBy: { number: "asc" },
    ...WITH_RESULTS,
  });
  const last = earlier.at(-1);
  const answerHash = hashAnswer(answer);
  const revisionId = access.revision.id;
  if (
    last?.answerHash === answerHash &&
    (gradersResult(last.results) ?? last).revisionId === revisionId &&
    last.variantId === variantId &&
    statusOf(last.results) !== "limit"
  ) {
    return { submission: last, isNew: false };
  }

  requireAttempt(access, earlier, receivedAt);
  const submission = await transaction.submission.create({
    data: {
      ...own,
      number: (last?.number ?? 0) + 1,
      revisionId,
      variantId,
      answer: toJson(answer),
      answerHash,
      notation: toJson(access.notation),
      receivedAt,
    },
    omit: { answer: true },
  });
  await enqueueGrading(transaction, submission.id);
  return { submission: { ...submission, results: [] }, isNew: true };
}

/** Checks the deadline and the attempts and stores the answer, all in one transaction. */
export function storeSubmission(access: ItemAccess, entry: Entry): Promise<Receipt> {
  const { item, member } = access;
  const key = entry.idempotencyKey;
  return db().$transaction(async (transaction) => {
    // Or two submissions could both take the last attempt.
    await lockMember(transaction, member.id);
    const retried = await submissionForKey(transaction, access, key);
    if (retried) {
      requireSameAnswer(retried, entry.answer);
      return { submission: retried, isNew: false };
    }
    const receipt = await repeatOrInsert(transaction, access, entry);
    if (key !== undefined) {
      await transaction.idempotencyKey.createMany({
        data: { memberId: member.id, itemId: item.id, key, submissionId: receipt.submission.id },
      });
    }
    return receipt;
  });
}
