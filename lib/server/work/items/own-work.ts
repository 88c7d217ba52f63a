import type { Override, Result, Submission } from "../../generated/client";
import { fromJsonRow, prepared, type JsonRow } from "../../base/prepared";
import type { PlacedItem } from "./item-access";

type Sent = Pick<Submission, "id" | "number" | "receivedAt" | "variantId">;

interface Answered<Mark> {
  readonly results: readonly Mark[];
  readonly comments: readonly { readonly text: string }[];
}

export interface OwnWork {
  /** Oldest first. */
  readonly attempts: readonly (Sent & Answered<Result>)[];
  readonly override?: Override;
}

const selectWork = prepared<{
  attempts: (JsonRow<Sent> & Answered<JsonRow<Result>>)[];
  override: Override | null;
}>(
  "own-work",
  `SELECT
     (SELECT to_json(o) FROM "Override" o WHERE "memberId" = $1 AND "itemId" = $2) AS override,
     (SELECT coalesce(json_agg(attempt ORDER BY number), '[]') FROM (
        SELECT s.id, s.number, s."receivedAt", s."variantId",
          (SELECT coalesce(json_agg(r), '[]') FROM "Result" r
           WHERE r."submissionId" = s.id) AS results,
          (SELECT coalesce(json_agg(json_build_object('text', c.text) ORDER BY c.id), '[]')
           FROM "Comment" c WHERE c."submissionId" = s.id) AS comments
        FROM "Submission" s WHERE s."memberId" = $1 AND s."itemId" = $2) attempt) AS attempts`,
);

export async function workOn({ member, item }: PlacedItem): Promise<OwnWork> {
  const { attempts, override } = (await selectWork(member.id, item.id))[0]!;
  return {
    attempts: attempts.map(({ results, comments, ...sent }) => ({
      ...fromJsonRow<Sent>(sent),
      results: results.map(fromJsonRow<Result>),
      comments,
    })),
    override: override ?? undefined,
  };
}
