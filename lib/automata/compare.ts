import { Budget } from "./budget";
import type { Machine } from "./machine";
import { compilePair } from "./nfa";
import { Subsets } from "./subsets";
import { findWitness } from "./witness";

export type Comparison =
  | { readonly equal: true }
  | { readonly equal: false; readonly witness: string; readonly acceptedBy: "left" | "right" };

export type Inclusion =
  { readonly included: true } | { readonly included: false; readonly witness: string };

/**
 * Compares two languages over the union of the alphabets. The witness is a shortest word in just
 * one of them, and the first such in code-point order unless only a pruned search can find one.
 */
export function compare(left: Machine, right: Machine, budget = new Budget()): Comparison {
  const found = disagreement(left, right, true, budget);
  if (!found) return { equal: true };
  return { equal: false, witness: found.word, acceptedBy: found.inLeft ? "left" : "right" };
}

/** Whether `right` accepts every word that `left` does. The witness is as for `compare`. */
export function inclusion(left: Machine, right: Machine, budget = new Budget()): Inclusion {
  const found = disagreement(left, right, false, budget);
  return found ? { included: false, witness: found.word } : { included: true };
}

function disagreement(
  leftMachine: Machine,
  rightMachine: Machine,
  eitherWay: boolean,
  budget: Budget,
): { word: string; inLeft: boolean } | undefined {
  const nfas = compilePair(leftMachine, rightMachine);
  const left = new Subsets(nfas[0], budget, "important");
  const right = new Subsets(nfas[1], budget, "important");
  const finding = findWitness({ left, right, from: [left.start, right.start], eitherWay, budget });
  if (finding === "none") return undefined;
  return {
    word: finding.map((a) => left.nfa.alphabet[a]).join(""),
    inLeft: left.accepts(left.after(left.start, finding)),
  };
}
