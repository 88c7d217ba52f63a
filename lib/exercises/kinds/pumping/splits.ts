import type { Budget } from "../../../automata/budget";
import { settled } from "../../patterns/evaluate";
import type { Language } from "../../patterns/language";
import { shortestSurvivor } from "../../patterns/member";
import { runStarts, tellingLengths } from "../../pumping-game/lengths";
import type { Strategy } from "../../pumping-game/strategy";
import type { Split } from "./round";
import type { Runs } from "../../patterns/runs";

/** The solver's work can grow with an exponent, which is a coefficient to it. */
const LARGEST_SOLVED = 1000n;

/** Moving y along within one run changes nothing, unless an exponent depends on where it is. */
export function* everySplit(word: Runs, p: bigint, usesX: boolean): Generator<Split> {
  const starts = runStarts(word);
  for (const [i, start] of starts.entries()) {
    const end = start + word[i]!.count;
    const lastX = usesX || end < p ? end - 1n : start;
    for (let x = start; x <= lastX && x < p; x++) {
      for (let y = usesX || x === start ? 1n : end - x + 1n; x + y <= p; y++) yield [x, y];
    }
  }
}

/**
 * The splits most likely to survive, for a p too large to try them all: those at the edges of runs,
 * those of a telling length, and in each run the shortest y that survives the fixed exponents.
 */
export function* likelySplits(
  language: Language,
  strategy: Strategy,
  word: Runs,
  p: bigint,
  budget: Budget,
): Generator<Split> {
  const starts = runStarts(word).filter((start) => start < p);
  const lengths = tellingLengths(language, strategy);
  const cuts = new Set([p / 2n, ...[...starts, p].flatMap((edge) => [edge - 1n, edge, edge + 1n])]);
  for (const x of cuts) {
    const ys = [...(starts.includes(x) ? lengths : []), ...[...cuts].map((cut) => cut - x)];
    for (const y of new Set(ys)) if (x >= 0n && y > 0n && x + y <= p) yield [x, y];
  }

  if (!language.isPlain) return;
  const fixed = strategy.exponents
    .map((term) => settled(term, { p }))
    .flatMap((term) => (term.is === "number" ? [term.value] : []))
    .filter((exponent) => exponent >= 0n && exponent <= LARGEST_SOLVED);
  for (const [run, start] of starts.entries()) {
    const { count } = word[run]!;
    const longest = start + count > p ? p - start : count - 1n;
    const y = shortestSurvivor(language, { word, run, longest }, fixed, budget);
    if (y !== undefined) yield [start, y];
  }
}
