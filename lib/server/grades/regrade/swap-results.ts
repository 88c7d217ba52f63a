import { swapFor } from "../../../policy/regrade";
import type { Transaction } from "../../base/db";
import type { Prisma, Regrade } from "../../generated/client";
import { RESULT_FIELDS } from "../../work/items/class-work";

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
  return swaps.length;
}

/** Puts back exactly the results that `swapIn` took out of force. */
export async function swapBack(transaction: Transaction, regrade: Regrade): Promise<number> {
  const withdrawn = await transaction.$queryRaw<{ replacedId: number }[]>`
    UPDATE "Result" SET "inForce" = false
    WHERE "regradeId" = ${regrade.id} AND "inForce" RETURNING "replacedId"`;
  const old = withdrawn.map(({ replacedId }) => replacedId);
  await transaction.$executeRaw`UPDATE "Result" SET "inForce" = true WHERE id = ANY(${old}::int[])`;
  return old.length;
}
