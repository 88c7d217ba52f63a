import type { DraftVersion } from "../../../policy/draft-lineage";
import type { Actor } from "../../accounts/actor";
import { prepared } from "../../base/prepared";
import { accessItem } from "../items/item-access";
import { loadDraft } from "./drafts";
import { describeItem, type ItemReport } from "./get-item";
import { stepsOf, type Step } from "./steps";

/** What the exercise page needs beyond the item itself. */
export interface OpenItem {
  readonly item: ItemReport;
  readonly variantId: string | null;
  readonly steps: readonly Step[];
  readonly savedDraft: DraftVersion | null;
  /** That of the newest attempt at this variant, so that its verdict can be shown on the draft. */
  readonly lastAnswer?: { readonly id: string; readonly answer: unknown };
}

const selectAnswer = prepared<{ id: string; answer: unknown }>(
  "submitted-answer",
  `SELECT id, answer, "formatVersion" FROM "Submission" WHERE id = $1`,
);

export async function openItem(actor: Actor, itemId: string, now = new Date()): Promise<OpenItem> {
  const access = await accessItem(actor, itemId, now);
  const [{ item, variantId }, steps, savedDraft] = await Promise.all([
    describeItem(access, now),
    stepsOf(access),
    loadDraft(access),
  ]);
  const newest = item.standing.attempts.find((attempt) => attempt.variantId === variantId);
  const [row] = newest ? await selectAnswer(newest.id) : [];
  return {
    item,
    variantId,
    steps,
    savedDraft,
    lastAnswer: row && { id: row.id, answer: row.answer },
  };
}
