import type { Budget } from "./budget";
import type { Subsets } from "./subsets";

/** Is some word accepted from subset `from[0]` of `left` and not from `from[1]` of `right`? */
export interface Question {
  readonly left: Subsets;
  readonly right: Subsets;
  readonly from: readonly [left: number, right: number];
  /** Whether a word that only the right accepts counts too. */
  readonly eitherWay: boolean;
  readonly budget: Budget;
}

/** A shortest such word, as symbol numbers, or that there is none. */
export type Finding = readonly number[] | "none";

/** A search that can pause, so that two can take turns. */
export interface Search {
  /** Goes on until it knows, or gives `undefined` once the budget's `spent` has passed `until`. */
  advance(until: number): Finding | undefined;
}

/** Whether a word that leads to these two subsets answers the question. */
export function differs({ left, right, eitherWay }: Question, p: number, q: number): boolean {
  return left.accepts(p) ? !right.accepts(q) : eitherWay && right.accepts(q);
}
