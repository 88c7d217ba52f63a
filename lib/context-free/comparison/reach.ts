import { LimitError, type Budget } from "../../automata/budget";
import { LIMITS } from "../limits";
import type { Workspace } from "./workspace";

/** How far a search through all words goes. It depends on counted steps, and never on time. */
export interface Reach {
  /** If this length cannot be reached within the budget, `LimitError` is thrown. */
  readonly atLeast?: number;
  /** It stops here at the latest. */
  readonly atMost?: number;
  readonly budget?: Budget;
}

/** Wrong classroom answers nearly always show by these lengths. */
const USUAL_LENGTH = { twoLetters: 20, more: 15 };
const LONGEST_UNASKED = 40;

/** The steps that a search may use to reach the usual length, and to go beyond it. */
const USUAL_STEPS = 10_000_000;
const FURTHER_STEPS = 300_000;

/** Visits lengths from 0, until `visit` says to stop. Gives the last that it finished. */
export function eachLength(
  { atLeast = 0, atMost = Math.max(atLeast, LONGEST_UNASKED) }: Reach,
  { allowance, sets }: Workspace,
  visit: (length: number) => "stop" | "go on",
): number {
  if (atLeast > LIMITS.length) {
    const message = `The length ${atLeast} is over the limit of 1,000 symbols.`;
    throw new LimitError(message, LIMITS.length);
  }
  const usual = sets.alphabet.length <= 2 ? USUAL_LENGTH.twoLetters : USUAL_LENGTH.more;
  const last = Math.min(atMost, LIMITS.length);
  for (let length = 0; length <= last; length++) {
    const steps = length <= usual ? USUAL_STEPS : FURTHER_STEPS;
    const next = length <= atLeast ? visit(length) : allowance.attempt(steps, () => visit(length));
    if (next === undefined) return length - 1;
    if (next === "stop") return length;
  }
  return last;
}
