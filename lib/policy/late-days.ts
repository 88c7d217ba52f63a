import { daysLate, endOfLateDay } from "./lateness";
import type { LateDays, Terms } from "./terms";

/** Where being late costs nothing, or counts for nothing, no late day is spent. */
export function takesLateDays(assignment: {
  readonly allowsLateDays: boolean;
  readonly published: boolean;
  readonly isPractice: boolean;
  readonly dueAt: Date | null;
  readonly latePercentPerDay: number;
}): boolean {
  const { allowsLateDays, published, isPractice, dueAt, latePercentPerDay } = assignment;
  return allowsLateDays && published && !isPractice && dueAt !== null && latePercentPerDay > 0;
}

/** One student's answers to all the problems of one assignment. */
export interface LateWork {
  readonly terms: Terms;
  /** The terms of a student with no extension or accommodation. */
  readonly usual: Terms;
  readonly receipts: readonly Date[];
}

/** In the order of receipt, so that a new answer never takes a day from earlier work. */
function spend(budget: number, work: readonly LateWork[], by: "terms" | "usual"): number[] {
  const answers = work
    .flatMap(({ terms, receipts }, index) =>
      terms.excuse ? [] : receipts.map((receivedAt) => ({ index, receivedAt })),
    )
    .sort((a, b) => a.receivedAt.getTime() - b.receivedAt.getTime());
  const used = work.map(() => 0);
  let left = budget;
  for (const { index, receivedAt } of answers) {
    const days = Math.min(left, Math.max(0, daysLate(work[index]![by], receivedAt) - used[index]!));
    used[index]! += days;
    left -= days;
  }
  return used;
}

/** Shares a student's budget for the term among their assignments. */
export function spendLateDays(budget: number, work: readonly LateWork[]): LateDays[] {
  const used = spend(budget, work, "terms");
  const usuallyUsed = spend(budget, work, "usual");
  const left = used.reduce((rest, days) => rest - days, budget);
  return work.map(({ terms, usual }, index) => {
    // An extension frees a day, which other work may take. What that day covered must stay covered.
    const coveredUntil = endOfLateDay(usual, usuallyUsed[index]!);
    const kept = coveredUntil ? daysLate(terms, coveredUntil) : 0;
    return { cover: Math.max(used[index]! + left, kept), used: used[index]!, left };
  });
}

/** How many more late days an answer received then would take from the budget. */
export function lateDaysSpentBy(terms: Terms, receivedAt: Date): number {
  if (terms.lateDays === null || terms.excuse) return 0;
  const { used, left } = terms.lateDays;
  return Math.min(left, Math.max(0, daysLate(terms, receivedAt) - used));
}
