import { isDeepStrictEqual } from "node:util";
import { kindNamed } from "../../exercises/registry";
import { db, type Transaction } from "../base/db";
import type { Item, Revision } from "../generated/client";

type Graded = Pick<Revision, "kind" | "spec">;

/** No grader reads the model answer, or where a machine's states are drawn. */
function whatIsGraded({ kind, spec }: Graded): unknown {
  const parsed = kindNamed(kind).specSchema.safeParse(spec).data ?? spec;
  const text = JSON.stringify(
    { ...(parsed as object), modelAnswer: undefined },
    (_, part: unknown) =>
      part instanceof Object && "states" in part ? { ...part, layout: undefined } : part,
  );
  return [kind, JSON.parse(text)];
}

/** Whether every answer earns the same under both. Title and statement are not part of the spec. */
export function marksAlike(left: Graded, right: Graded): boolean {
  return isDeepStrictEqual(whatIsGraded(left), whatIsGraded(right));
}

export async function revisionMarksLike(id: string, other: Revision): Promise<boolean> {
  if (id === other.id) return true;
  return marksAlike(await db().revision.findUniqueOrThrow({ where: { id } }), other);
}

/** For an answered item that moves to a revision which marks alike. Its results stay as they are. */
export async function carryOver(transaction: Transaction, item: Item, to: string): Promise<void> {
  // A preview stands on the revision that is left.
  await transaction.regrade.deleteMany({ where: { itemId: item.id, status: "preview" } });
  // Each student keeps their very variant, whatever the generator would make today.
  await transaction.$executeRaw`
    UPDATE "Variant" v SET "revisionId" = ${to}
    WHERE "itemId" = ${item.id} AND "revisionId" = ${item.revisionId} AND NOT EXISTS (
      SELECT FROM "Variant" o WHERE o."itemId" = v."itemId" AND o."memberId" = v."memberId"
        AND o."revisionId" = ${to} AND o.round = v.round)`;
}
