import type { Budget } from "../../automata/budget";
import { evaluate } from "../patterns/evaluate";
import type { Language } from "../patterns/language";
import { isMember } from "../patterns/member";
import type { Power } from "../patterns/powers";
import { joined, lengthOf, spelled, type Runs } from "../patterns/runs";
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

const MOST_UNROLLED = 100n;

/** How much of a run such as `(ab)^p` to write out, so that splits can be chosen by runs of one symbol. */
export function reachAt(p: bigint): bigint {
  return p <= MOST_UNROLLED ? p : 0n;
}

const MOST_COPIES = 16n;
/** Above the p at which factorials are worked out. */
const LONGEST_GROUP = 2200n;

/** Or `undefined`, if that plainly has more runs than any word of the language. */
function repeated(
  piece: Runs,
  exponent: bigint,
  { blocks, isPlain }: Language,
): Runs | "too large" | undefined {
  if (piece.length <= 1)
    return piece.map(({ symbol, count }) => ({ symbol, count: count * exponent }));
  if (isPlain && exponent > blocks.length) return undefined;
  if (exponent <= MOST_COPIES) return joined(...Array<Runs>(Number(exponent)).fill(piece));
  return lengthOf(piece) > LONGEST_GROUP
    ? "too large"
    : [{ symbol: spelled(piece), count: exponent }];
}

/** The parts joined, with every second one repeated. `undefined` is plainly outside the language. */
export function pumpedWord(
  parts: readonly Runs[],
  exponent: bigint,
  language: Language,
): Runs | "too large" | undefined {
  const pieces: Runs[] = [];
  for (const [i, part] of parts.entries()) {
    const piece = i % 2 === 0 ? part : repeated(part, exponent, language);
    if (typeof piece !== "object") return piece;
    pieces.push(piece);
  }
  return joined(...pieces);
}
