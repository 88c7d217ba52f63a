import type { Budget } from "../../automata/budget";
import { evaluate } from "../patterns/evaluate";
import type { Language } from "../patterns/language";
import { isMember } from "../patterns/member";
import type { Power } from "../patterns/powers";
import { joined, lengthOf, type Runs } from "../patterns/runs";
import type { Term } from "../patterns/term";

/** A word in terms of p, and the exponents to pump it with. */
export interface Strategy {
  readonly word: readonly Power[];
  readonly exponents: readonly Term[];
}

/** Why the lemma says nothing of the word for this p. */
export type WordFlaw =
  | { readonly sort: "no-word"; readonly p: bigint; readonly power: Power }
  | { readonly sort: "not-a-member" | "too-short"; readonly p: bigint; readonly word: Runs };

export interface Survivor {
  readonly sort: "survives";
  readonly p: bigint;
  readonly word: Runs;
  readonly parts: readonly Runs[];
  /** Each exponent that is a whole number from 0 up, and the word that it gives. */
  readonly pumped: readonly { readonly exponent: bigint; readonly word: Runs }[];
}

const ROUND_STEPS = 2000;

export function wordFor(
  language: Language,
  strategy: Strategy,
  p: bigint,
  budget: Budget,
): Runs | WordFlaw | "too large" {
  budget.spend(ROUND_STEPS);
  const runs: Runs[number][] = [];
  for (const power of strategy.word) {
    const count = evaluate(power.count, { p }, budget);
    if (count === "too large") return count;
    if (count === "none" || count < 0n) return { sort: "no-word", p, power };
    runs.push({ symbol: power.symbol, count });
  }
  const word = joined(runs);
  if (!isMember(language, word, budget)) return { sort: "not-a-member", p, word };
  return lengthOf(word) < p ? { sort: "too-short", p, word } : word;
}

/** Or `undefined`, if that plainly has more runs than any word of the language. */
export function repeated(piece: Runs, exponent: bigint, { blocks }: Language): Runs | undefined {
  if (piece.length <= 1)
    return piece.map(({ symbol, count }) => ({ symbol, count: count * exponent }));
  if (exponent > blocks.length) return undefined;
  return joined(...Array<Runs>(Number(exponent)).fill(piece));
}
