import type { Override, Result, Submission } from "../../generated/client";
import { fromJsonRow, prepared, type JsonRow } from "../../base/prepared";
import type { PlacedItem } from "./item-access";
import { OWN_SUBMISSIONS } from "../../base/credited";

type Sent = Pick<Submission, "id" | "number" | "receivedAt" | "variantId">;

interface Answered<Mark> {
  readonly results: readonly Mark[];
  readonly comments: readonly { readonly text: string }[];
}

/** Of an attempt that somebody else in the group sent. */
interface Shared {
  readonly sentBy: string;
  readonly afterClosing: boolean;
}

export type DisputeState = "waiting" | "answered";

export interface OwnWork {
  /** Oldest first. */
  readonly attempts: readonly (Sent &
    Answered<Result> &
    Partial<Shared> & { readonly disputed?: DisputeState })[];
  readonly override?: Override;
}

const selectWork = prepared<{
  attempts: (JsonRow<Sent> &
    Answered<JsonRow<Result>> & { share: Shared | null; disputed: DisputeState | null })[];
  override: Override | null;
}>(
  "own-work",
  `SELECT
     (SELECT to_json(o) FROM "Override" o WHERE "memberId" = $1 AND "itemId" = $2) AS override,
     (SELECT coalesce(json_agg(attempt ORDER BY "receivedAt", number), '[]') FROM (
        SELECT s.id, s.number, s."receivedAt", s."variantId",
          (SELECT coalesce(json_agg(r), '[]') FROM "Result" r
           WHERE r."submissionId" = s.id) AS results,
          (SELECT coalesce(json_agg(json_build_object('text', c.text) ORDER BY c.id), '[]')
           FROM "Comment" c WHERE c."submissionId" = s.id) AS comments,
          (SELECT json_build_object('sentBy', name, 'afterClosing', s."afterClosing")
           FROM "Member" WHERE s."shareId" > 0 AND id = s."senderId") AS share,
          (SELECT CASE WHEN "replierId" IS NULL THEN 'waiting' ELSE 'answered' END
           FROM "DisputeMessage" WHERE "submissionId" = s.id ORDER BY id DESC LIMIT 1) AS disputed
        FROM ${OWN_SUBMISSIONS}) attempt) AS attempts`,
);

export async function workOn({ member, item }: PlacedItem): Promise<OwnWork> {
  const { attempts, override } = (await selectWork(member.id, item.id))[0]!;
  return {
    attempts: attempts.map(({ results, comments, share, disputed, ...sent }) => ({
      ...fromJsonRow<Sent>(sent),
      results: results.map(fromJsonRow<Result>),
      comments,
      ...share,
      ...(disputed && { disputed }),
    })),
    override: override ?? undefined,
  };
}
