import { Budget } from "../../automata/budget";
import { compare, type Comparison } from "../../automata/compare";
import type { Machine } from "../../automata/machine";
import type { Grammar } from "../grammar";
import { grammarOf, isGrammar, isPda, type ContextFree } from "../language";
import { grammarToMachine } from "../regular";
import { trimmed } from "../variables";
import { Allowance } from "./allowance";
import { tryLongWords } from "./beyond";
import { eachLength, type Reach } from "./reach";
import { haveSameRules } from "./same-rules";
import type { Slices } from "./slices";
import { workspace } from "./workspace";

/** Equal with no `upTo` is proved. With it, they agree that far, and on `longWords` longer words. */
export type BoundedComparison =
  Comparison | { readonly equal: true; readonly upTo: number; readonly longWords: number };

const PROOF_STEPS = 2_000_000;

/**
 * Compares two languages over the union of the alphabets. Equality cannot be decided, so it is proved
 * only if both are regular in form, have the same rules, or are finite. A witness is always real. It
 * is the first shortest one, unless it is a long word from beyond the length that was reached.
 */
export function compareContextFree(
  left: ContextFree,
  right: ContextFree,
  reach: Reach = {},
): BoundedComparison {
  const { budget = new Budget() } = reach;
  const grammars = [grammarOf(left, budget), grammarOf(right, budget)] as const;
  const proofs = new Allowance(budget);
  const exact = proofs.attempt(5 * PROOF_STEPS, () => {
    const one = regularForm(left, grammars[0], proofs);
    const other = one && regularForm(right, grammars[1], proofs);
    return one && other && compare(one, other, proofs);
  });
  if (exact) return exact;

  const space = workspace(grammars, budget);
  const { sets, slices } = space;
  const [one, other] = slices as [Slices, Slices];
  const isSame = (): boolean => haveSameRules(one.grammar, other.grammar, proofs);
  if (proofs.attempt(proofs.spent + PROOF_STEPS, isSame)) return { equal: true };

  let verdict: Comparison | undefined;
  const upTo = eachLength(reach, space, (length) => {
    const [a, b] = [one.at(length), other.at(length)];
    if (a !== b) verdict = { equal: false, ...sets.firstDifference(a, b) };
    else if (one.isExhausted && other.isExhausted) verdict = { equal: true };
    return verdict ? "stop" : "go on";
  });
  if (verdict) return verdict;
  const { tried, difference } = tryLongWords([one.grammar, other.grammar], upTo, budget);
  return difference ?? { equal: true, upTo, longWords: tried };
}

function regularForm(given: ContextFree, grammar: Grammar, budget: Budget): Machine | undefined {
  if (!isGrammar(given) && !isPda(given)) return given;
  return grammarToMachine(trimmed(grammar, budget), budget)?.result;
}
