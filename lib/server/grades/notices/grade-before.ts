import { gradeItem, type Grade } from "../../../policy/grade";
import type { Actor } from "../../accounts/actor";
import { accessItem } from "../../work/items/item-access";
import { workOn } from "../../work/items/own-work";

export interface ScoreChange {
  readonly submissionId: string;
  readonly scoreBefore: number | null;
}

/** The student's grade for an item as it would be without these changes, which are oldest first. */
export async function gradeBefore(
  actor: Actor,
  itemId: string,
  changes: readonly ScoreChange[],
  now: Date,
): Promise<Grade> {
  const access = await accessItem(actor, itemId, now);
  const work = await workOn(access);
  const attempts = work.attempts.map((attempt) => {
    const own = changes.filter(({ submissionId }) => submissionId === attempt.id);
    if (own.length === 0) return attempt;
    // The student may have seen a first mark without reading its notice.
    const score = own.find(({ scoreBefore }) => scoreBefore !== null)?.scoreBefore ?? null;
    const outcome = score === null ? "staff" : "graded";
    return {
      ...attempt,
      results: [{ id: 0, graderVersion: null, inForce: true, outcome, score } as const],
    };
  });
  return gradeItem({ ...work, outOf: access.item.points, terms: access.terms, attempts });
}
