import { randomBytes } from "node:crypto";
import pg from "pg";
import type { Notation } from "../../../automata/notation";
import type { StoredResult } from "../../../policy/attempts";
import { phaseAt, termsFor } from "../../../policy/terms";
import type { Submission } from "../../generated/client";
import type { OwnGroup, PlacedItem } from "../items/item-access";
import { prepared } from "../../base/prepared";
import { toJsonText } from "../../base/stored-json";
import { LOCK_MEMBER_AND_ITEM } from "../../base/locks";
import { CREDITED_TEXT, OWN_SUBMISSIONS } from "../../base/credited";

const UNIQUE_VIOLATION = "23505";
const FOREIGN_KEY_VIOLATION = "23503";

export type Summary = Pick<
  Submission,
  "id" | "number" | "revisionId" | "variantId" | "answerHash" | "receivedAt"
>;

export interface Earlier extends Summary {
  readonly results: readonly (StoredResult & { readonly revisionId: string })[];
  readonly dialect: Notation["dialect"];
  readonly hasKey: boolean;
  /** In a group: a member has it from before they joined, so it uses none of the group's attempts. */
  readonly isOutside?: boolean;
  /** In a group: somebody has joined since, so the same answer has to be stored again. */
  readonly lacksSomebody?: boolean;
}

const EARLIER = `s.id, s.number, s."revisionId", s."variantId", s."answerHash", s."receivedAt",
     s.notation->>'dialect' AS dialect,
     (SELECT coalesce(json_agg(r), '[]') FROM (
        SELECT id, "graderVersion", "inForce", outcome, score, "revisionId"
        FROM "Result" WHERE "submissionId" = s.id) r) AS results,
     s.id IS NOT DISTINCT FROM (
       SELECT "submissionId" FROM "IdempotencyKey"
       WHERE "memberId" = $1 AND "itemId" = $2 AND key = $3) AS "hasKey"`;

const selectEarlier = prepared<Earlier>(
  "earlier-submissions",
  `SELECT ${EARLIER} FROM ${OWN_SUBMISSIONS} ORDER BY s."receivedAt", s.number`,
);

const selectEarlierInGroup = prepared<Earlier>(
  "earlier-submissions-in-group",
  `WITH own AS (SELECT id FROM ${CREDITED_TEXT} s WHERE "memberId" = ANY($5) AND "itemId" = $2)
   SELECT ${EARLIER}, s."groupId" IS DISTINCT FROM $4 AS "isOutside",
     (SELECT count(*) FROM own WHERE id = s.id) < cardinality($5::text[]) AS "lacksSomebody"
   FROM "Submission" s WHERE s.id IN (
     SELECT id FROM own UNION SELECT id FROM "Submission" WHERE "groupId" = $4 AND "itemId" = $2)
   ORDER BY s."receivedAt", s.number`,
);

/** One snapshot of the submissions to an item of a member or their group, oldest first. */
export function earlierSubmissions(
  { member, item, group }: PlacedItem,
  key: string | undefined,
): Promise<Earlier[]> {
  if (!group) return selectEarlier(member.id, item.id, key);
  const memberIds = group.members.map(({ id }) => id);
  return selectEarlierInGroup(member.id, item.id, key, group.id, memberIds);
}

/**
 * The locks make it wait for a merge of the member's work, and for an edit of the problem, which
 * moves an item without a regrade when it finds no submission.
 */
const PLACE = `place AS (
  SELECT m.id FROM "Member" m, "Item" i WHERE m.id = $1 AND i.id = $2 AND i."revisionId" = $5
  ${LOCK_MEMBER_AND_ITEM})`;

const storedWithKey = (groupId: string, from: string): string =>
  `stored AS (
     INSERT INTO "Submission" ("memberId", "itemId", id, number, "revisionId", "variantId",
       "answerHash", "receivedAt", answer, notation, "groupId")
     SELECT $1, $2, $3, $4, $5, $6, $7, $8, $9, $10, ${groupId} FROM ${from} RETURNING id),
   keyed AS (
     INSERT INTO "IdempotencyKey" ("memberId", "itemId", key, "submissionId")
     SELECT $1, $2, $11, id FROM stored WHERE $11::text IS NOT NULL)`;

const insertAlone = prepared(
  "insert-submission",
  `WITH ${PLACE}, ${storedWithKey("NULL", "place")} SELECT id FROM stored`,
);

/** Of two members who saw the same last attempt free, only one finds the group's version unchanged. */
const insertForGroup = prepared(
  "insert-submission-for-group",
  `WITH ${PLACE},
   turn AS (
     UPDATE "Group" SET version = version + 1
     WHERE id = $12 AND version = $13 AND EXISTS (SELECT FROM place) RETURNING id),
   ${storedWithKey("id", "turn")},
   shared AS (
     INSERT INTO "Share" ("submissionId", "memberId", "afterClosing")
     SELECT stored.id, other.* FROM stored, unnest($14::text[], $15::boolean[]) other)
   SELECT id FROM stored`,
);

function groupValues(
  { member, assignment, course }: PlacedItem,
  group: OwnGroup,
  receivedAt: Date,
): unknown[] {
  const others = group.members.filter(({ id }) => id !== member.id);
  const afterClosing = others.map(
    (other) => phaseAt(termsFor(assignment, other, course.timeZone), receivedAt) === "closed",
  );
  return [group.id, group.version, others.map(({ id }) => id), afterClosing];
}

/**
 * Why nothing was stored: another request took the number or the key first, or the item, the
 * group or the member's place is no longer as `accessItem` gave it.
 */
export type Missed = "overtaken" | "outdated";

export async function insertSubmission(
  access: PlacedItem,
  fields: Omit<Summary, "id">,
  answer: unknown,
  key: string | undefined,
): Promise<Summary | Missed> {
  const { member, item, notation, group } = access;
  const id = randomBytes(12).toString("hex");
  const { number, revisionId, variantId, answerHash, receivedAt } = fields;
  const columns = [member.id, item.id, id, number, revisionId, variantId, answerHash, receivedAt];
  const values = [...columns, toJsonText(answer), toJsonText(notation), key];
  try {
    const stored = await (group
      ? insertForGroup(...values, ...groupValues(access, group, receivedAt))
      : insertAlone(...values));
    return stored.length > 0 ? { id, ...fields } : "outdated";
  } catch (error) {
    if (error instanceof pg.DatabaseError && error.code === UNIQUE_VIOLATION) return "overtaken";
    // Somebody in the group has just been merged or erased.
    const lostPartner =
      error instanceof pg.DatabaseError &&
      error.code === FOREIGN_KEY_VIOLATION &&
      error.table === "Share";
    if (lostPartner) return "outdated";
    throw error;
  }
}
