import type { Budget } from "../../../automata/budget";
import { evaluate, settled, stepsFor } from "../../patterns/evaluate";
import type { Language } from "../../patterns/language";
import { isMember } from "../../patterns/member";
import { cutAt, lengthOf, unrolled, type Runs } from "../../patterns/runs";
import {
  pumpedWord,
  reachAt,
  wordFor,
  type Strategy,
  type Survivor as AnySurvivor,
  type WordFlaw,
} from "../../pumping-game/strategy";

/** The lengths of x and y. */
export type Split = readonly [x: bigint, y: bigint];

interface Survivor extends AnySurvivor {
  readonly parts: readonly [x: Runs, y: Runs, z: Runs];
}

/** A split that pumping takes out of the language. `result` is missing if it has too many runs. */
export interface Escape {
  readonly parts: Survivor["parts"];
  readonly exponent: bigint;
  readonly result: Runs | undefined;
}

/** How a strategy fails for one p. */
export type Flaw = WordFlaw | Survivor;

/** "too large": no flaw was found, but some number was too large to work out. */
export type Finding = Flaw | "too large" | undefined;

/** Cutting and joining a run, in steps. */
const SPLIT_STEPS = 60;

/** Plays the strategy for one p against the splits that `splitsOf` gives. */
export function playRound(
  language: Language,
  strategy: Strategy,
  p: bigint,
  splitsOf: (word: Runs) => Iterable<Split>,
  budget: Budget,
  onEscape?: (escape: Escape) => void,
): Finding {
  const word = wordFor(language, strategy, p, budget);
  if (word === "too large" || "p" in word) return word;

  const terms = strategy.exponents.map((term) => settled(term, { p }));
  const steps = word.length * (SPLIT_STEPS + stepsFor(lengthOf(word)));
  let undecided = false;
  for (const [xLength, yLength] of splitsOf(unrolled(word, reachAt(p)))) {
    budget.spend(steps);
    const [x, rest] = cutAt(word, xLength);
    const [y, z] = cutAt(rest, yLength);
    const lengths = { p, "|x|": xLength, "|y|": yLength };
    const values = terms.map((term) => evaluate(term, lengths, budget));
    const pumped: Survivor["pumped"][number][] = [];
    let isOpen = values.includes("too large");
    const escapes = values.some((exponent) => {
      if (typeof exponent !== "bigint" || exponent < 0n) return false;
      const result = pumpedWord([x, y, z], exponent, language);
      if (result === "too large") {
        isOpen = true;
        return false;
      }
      const stays = result && isMember(language, result, budget);
      if (stays) pumped.push({ exponent, word: result });
      else onEscape?.({ parts: [x, y, z], exponent, result });
      return !stays;
    });
    if (escapes) continue;
    if (!isOpen) return { sort: "survives", p, word, parts: [x, y, z], pumped };
    undecided = true;
  }
  return undecided ? "too large" : undefined;
}
