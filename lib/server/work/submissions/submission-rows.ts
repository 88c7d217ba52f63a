import { randomBytes } from "node:crypto";
import pg from "pg";
import type { Notation } from "../../../automata/notation";
import type { StoredResult } from "../../../policy/attempts";
import type { Submission } from "../../generated/client";
import type { PlacedItem } from "../items/item-access";
import { prepared } from "../../base/prepared";
import { toJsonText } from "../../base/stored-json";
import { LOCK_MEMBER_AND_ITEM } from "../../base/locks";

const UNIQUE_VIOLATION = "23505";

export type Summary = Pick<
  Submission,
  "id" | "number" | "revisionId" | "variantId" | "answerHash" | "receivedAt"
>;

export interface Earlier extends Summary {
  readonly results: readonly (StoredResult & { readonly revisionId: string })[];
  readonly dialect: Notation["dialect"];
  readonly hasKey: boolean;
}

const selectEarlier = prepared<Earlier>(
  "earlier-submissions",
  `SELECT s.id, s.number, s."revisionId", s."variantId", s."answerHash", s."receivedAt",
     s.notation->>'dialect' AS dialect,
     (SELECT coalesce(json_agg(r), '[]') FROM (
        SELECT id, "graderVersion", "inForce", outcome, score, "revisionId"
        FROM "Result" WHERE "submissionId" = s.id) r) AS results,
     s.id IS NOT DISTINCT FROM (
       SELECT "submissionId" FROM "IdempotencyKey"
       WHERE "memberId" = $1 AND "itemId" = $2 AND key = $3) AS "hasKey"
   FROM "Submission" s WHERE s."memberId" = $1 AND s."itemId" = $2
   ORDER BY s.number`,
);

/** One snapshot of a member's submissions to an item, oldest first. */
export function earlierSubmissions(
  { member, item }: PlacedItem,
  key: string | undefined,
): Promise<Earlier[]> {
  return selectEarlier(member.id, item.id, key);
}

/**
 * The locks make it wait for a merge of the member's work, and for an edit of the problem, which
 * moves an item without a regrade when it finds no submission.
 */
const insertWithKey = prepared(
  "insert-submission",
  `WITH place AS (
     SELECT m.id FROM "Member" m, "Item" i WHERE m.id = $1 AND i.id = $2 AND i."revisionId" = $5
     ${LOCK_MEMBER_AND_ITEM}),
   stored AS (
     INSERT INTO "Submission" ("memberId", "itemId", id, number, "revisionId", "variantId",
       "answerHash", "receivedAt", answer, notation)
     SELECT id, $2, $3, $4, $5, $6, $7, $8, $9, $10 FROM place RETURNING id),
   keyed AS (
     INSERT INTO "IdempotencyKey" ("memberId", "itemId", key, "submissionId")
     SELECT $1, $2, $11, id FROM stored WHERE $11::text IS NOT NULL)
   SELECT id FROM stored`,
);

/**
 * Why nothing was stored: another request took the number or the key first, or the item or the
 * member's place is no longer as `accessItem` gave it.
 */
export type Missed = "overtaken" | "outdated";

export async function insertSubmission(
  { member, item, notation }: PlacedItem,
  fields: Omit<Summary, "id">,
  answer: unknown,
  key: string | undefined,
): Promise<Summary | Missed> {
  const id = randomBytes(12).toString("hex");
  const { number, revisionId, variantId, answerHash, receivedAt } = fields;
  const columns = [member.id, item.id, id, number, revisionId, variantId, answerHash, receivedAt];
  try {
    const stored = await insertWithKey(...columns, toJsonText(answer), toJsonText(notation), key);
    return stored.length > 0 ? { id, ...fields } : "outdated";
  } catch (error) {
    if (error instanceof pg.DatabaseError && error.code === UNIQUE_VIOLATION) return "overtaken";
    throw error;
  }
}
