import { swapFor } from "../../../policy/regrade";
import type { Transaction } from "../../base/db";
import type { Prisma, Regrade } from "../../generated/client";
import { RESULT_FIELDS } from "../../work/items/class-work";

/** For students' notices. Under a mark by staff, the grader's result changes nothing. */
async function recordChanges(
  transaction: Transaction,
  from: readonly number[],
  to: readonly number[],
): Promise<void> {
  await transaction.$executeRaw`
    INSERT INTO "MarkChange" ("submissionId", "scoreBefore", "byRegrade", "createdAt")
    SELECT a."submissionId", a.score, true, ${new Date()}::timestamptz
    FROM unnest(${from}::int[], ${to}::int[]) AS swap(a, b)
    JOIN "Result" a ON a.id = swap.a JOIN "Result" b ON b.id = swap.b
    WHERE a.score IS DISTINCT FROM b.score AND NOT EXISTS (
      SELECT FROM "Result" WHERE "submissionId" = a."submissionId" AND "graderVersion" IS NULL)`;
}

/** Puts the regrade's results in force, and gives their number. */
export async function swapIn(
  transaction: Transaction,
  regrade: Regrade,
  among: Prisma.SubmissionWhereInput = {},
): Promise<number> {
  const submissions = await transaction.submission.findMany({
    where: { itemId: regrade.itemId, ...among },
    select: { results: { select: RESULT_FIELDS } },
  });
  const swaps = submissions.flatMap(({ results }) => swapFor(results, regrade) ?? []);
  const [old, fresh] = [swaps.map((swap) => swap.old.id), swaps.map((swap) => swap.fresh.id)];
  await transaction.$executeRaw`UPDATE "Result" SET "inForce" = false WHERE id = ANY(${old}::int[])`;
  await transaction.$executeRaw`
    UPDATE "Result" r SET "inForce" = true, "replacedId" = swap.old
    FROM unnest(${fresh}::int[], ${old}::int[]) AS swap(fresh, old) WHERE r.id = swap.fresh`;
  await recordChanges(transaction, old, fresh);
  return swaps.length;
}

/** Puts back exactly the results that `swapIn` took out of force. */
export async function swapBack(transaction: Transaction, regrade: Regrade): Promise<number> {
  const withdrawn = await transaction.$queryRaw<{ id: number; replacedId: number }[]>`
    UPDATE "Result" SET "inForce" = false
    WHERE "regradeId" = ${regrade.id} AND "inForce" RETURNING id, "replacedId"`;
  const old = withdrawn.map(({ replacedId }) => replacedId);
  await transaction.$executeRaw`UPDATE "Result" SET "inForce" = true WHERE id = ANY(${old}::int[])`;
  await recordChanges(
    transaction,
    withdrawn.map(({ id }) => id),
    old,
  );
  return old.length;
}
