import type { Budget } from "../../../automata/budget";
import { evaluate, settled, stepsFor } from "../../patterns/evaluate";
import type { Language } from "../../patterns/language";
import { isMember } from "../../patterns/member";
import type { Power } from "../../patterns/powers";
import { cutAt, joined, lengthOf, type Runs } from "../../patterns/runs";
import type { Term } from "../../patterns/term";

/** A word in terms of p, and the exponents to pump it with. */
export interface Strategy {
  readonly word: readonly Power[];
  readonly exponents: readonly Term[];
}

/** The lengths of x and y. */
export type Split = readonly [x: bigint, y: bigint];

interface Survivor {
  readonly sort: "survives";
  readonly p: bigint;
  readonly word: Runs;
  readonly parts: readonly [x: Runs, y: Runs, z: Runs];
  /** Each exponent that is a whole number from 0 up, and the word that it gives. */
  readonly pumped: readonly { readonly exponent: bigint; readonly word: Runs }[];
}

/** A split that pumping takes out of the language. `result` is as `pump` gives it. */
export interface Escape {
  readonly parts: Survivor["parts"];
  readonly exponent: bigint;
  readonly result: Runs | undefined;
}

/** How a strategy fails for one p. */
export type Flaw =
  | { readonly sort: "no-word"; readonly p: bigint; readonly power: Power }
  | { readonly sort: "not-a-member" | "too-short"; readonly p: bigint; readonly word: Runs }
  | Survivor;

/** "too large": no flaw was found, but some number was too large to work out. */
export type Finding = Flaw | "too large" | undefined;

/** Cutting and joining a run, and setting up a round, in steps. */
const SPLIT_STEPS = 60;
const ROUND_STEPS = 2000;

/** Plays the strategy for one p against the splits that `splitsOf` gives. */
export function playRound(
  language: Language,
  strategy: Strategy,
  p: bigint,
  splitsOf: (word: Runs) => Iterable<Split>,
  budget: Budget,
  onEscape?: (escape: Escape) => void,
): Finding {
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
  if (lengthOf(word) < p) return { sort: "too-short", p, word };

  const terms = strategy.exponents.map((term) => settled(term, { p }));
  const steps = word.length * (SPLIT_STEPS + stepsFor(lengthOf(word)));
  let undecided = false;
  for (const [xLength, yLength] of splitsOf(word)) {
    budget.spend(steps);
    const [x, rest] = cutAt(word, xLength);
    const [y, z] = cutAt(rest, yLength);
    const lengths = { p, "|x|": xLength, "|y|": yLength };
    const values = terms.map((term) => evaluate(term, lengths, budget));
    const pumped: Survivor["pumped"][number][] = [];
    const escapes = values.some((exponent) => {
      if (typeof exponent !== "bigint" || exponent < 0n) return false;
      const result = pump([x, y, z], exponent, language);
      const stays = result && isMember(language, result, budget);
      if (stays) pumped.push({ exponent, word: result });
      else onEscape?.({ parts: [x, y, z], exponent, result });
      return !stays;
    });
    if (escapes) continue;
    if (!values.includes("too large"))
      return { sort: "survives", p, word, parts: [x, y, z], pumped };
    undecided = true;
  }
  return undecided ? "too large" : undefined;
}

/** xyⁱz, or `undefined` if that plainly has more runs than any word of the language. */
function pump(
  [x, y, z]: Survivor["parts"],
  exponent: bigint,
  { blocks }: Language,
): Runs | undefined {
  if (y.length === 1)
    return joined(x, [{ symbol: y[0]!.symbol, count: y[0]!.count * exponent }], z);
  if (exponent > blocks.length) return undefined;
  return joined(x, ...Array<Runs>(Number(exponent)).fill(y), z);
}
