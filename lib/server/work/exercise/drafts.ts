import * as z from "zod";
import { buildsOn, type DraftVersion } from "../../../policy/draft-lineage";
import { may } from "../../../policy/permissions";
import { phaseAt } from "../../../policy/terms";
import type { Actor } from "../../accounts/actor";
import { requireUnarchived } from "../../base/archived";
import { findItem, type PlacedItem } from "../items/item-access";
import { lineageSchema } from "../../base/lineage-schema";
import { prepared } from "../../base/prepared";
import { parseInput, ServiceError } from "../../base/service-error";

const draftSchema = z.object({ answer: z.looseObject({}), lineage: lineageSchema });

const selectDraft = prepared<{ answer: string; lineage: unknown }>(
  "select-draft",
  `SELECT answer, lineage, "formatVersion" FROM "Draft" WHERE "memberId" = $1 AND "itemId" = $2`,
);

/** Writes nothing unless the stored draft is still the one that was read. */
const replaceDraft = prepared(
  "replace-draft",
  `INSERT INTO "Draft" ("memberId", "itemId", answer, lineage, "savedAt", "awaitsHandIn")
   VALUES ($1, $2, $3, $4, $5, $6)
   ON CONFLICT ("memberId", "itemId") DO UPDATE
   SET (answer, lineage, "savedAt", "awaitsHandIn", "formatVersion") =
     (excluded.answer, excluded.lineage, excluded."savedAt", excluded."awaitsHandIn",
      excluded."formatVersion")
   WHERE "Draft".lineage = $7
   RETURNING 1`,
);

export async function loadDraft({ member, item }: PlacedItem): Promise<DraftVersion | null> {
  const [draft] = await selectDraft(member.id, item.id);
  if (!draft) return null;
  return {
    answer: JSON.parse(draft.answer) as unknown,
    lineage: lineageSchema.parse(draft.lineage),
  };
}

export async function getDraft(actor: Actor, itemId: string): Promise<DraftVersion | null> {
  return loadDraft(await findItem(actor, itemId, new Date()));
}

/** Does not replace a draft that the sender has not seen, and returns that draft as the rival. */
export async function saveDraft(
  actor: Actor,
  itemId: string,
  input: unknown,
  now = new Date(),
): Promise<{ rival: DraftVersion | null }> {
  const access = await findItem(actor, itemId, now);
  requireUnarchived(access.course);
  const inQuiz = access.terms.quiz !== null && !may(access.member.role, "review");
  // Or it would replace the draft that was saved in time, and is about to be handed in.
  if (inQuiz && phaseAt(access.terms, now) === "closed") {
    throw new ServiceError("closed", "Your time is over, so this change was not saved.");
  }
  const { answer, lineage } = parseInput(draftSchema, input);
  const draft = [access.member.id, access.item.id, JSON.stringify(answer), JSON.stringify(lineage)];
  for (;;) {
    const current = await loadDraft(access);
    if (current && !buildsOn(lineage, current.lineage)) return { rival: current };
    const written = await replaceDraft(
      ...draft,
      now,
      inQuiz,
      JSON.stringify(current?.lineage ?? null),
    );
    if (written.length > 0) return { rival: null };
  }
}
