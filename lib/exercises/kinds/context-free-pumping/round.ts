import type { Budget } from "../../../automata/budget";
import { evaluate, stepsFor } from "../../patterns/evaluate";
import type { Language } from "../../patterns/language";
import { isMember } from "../../patterns/member";
import { cutAt, lengthOf, unrolled, type Runs } from "../../patterns/runs";
import { sweepsFor, tellingLengths } from "../../pumping-game/lengths";
import { playRounds, type Pass } from "../../pumping-game/rounds";
import { pumpedWord, reachAt, wordFor } from "../../pumping-game/strategy";
import type { Strategy, Survivor, WordFlaw } from "../../pumping-game/strategy";
import { likelySplits, onePiece, splitsNear, type Split } from "./splits";

/** Every split is tried for each p up to this one at least. */
export const LEAST_CHECKED = 6n;
const SPLIT_STEPS = 60;

export type Flaw = WordFlaw | Survivor;
type Parts = readonly [u: Runs, v: Runs, w: Runs, x: Runs, y: Runs];

/** A split that pumping takes out of the language. */
export interface Escape {
  readonly parts: Parts;
  readonly exponent: bigint;
  /** It is missing if it has more runs than any word of the language. */
  readonly result: Runs | undefined;
}

interface Game {
  readonly language: Language;
  readonly strategy: Strategy;
  readonly budget: Budget;
}

function partsOf(word: Runs, [a, b, c, d]: Split): Parts {
  const [uvwx, y] = cutAt(word, d);
  const [uvw, x] = cutAt(uvwx, c);
  const [uv, w] = cutAt(uvw, b);
  return [...cutAt(uv, a), w, x, y];
}

export function playRound(
  { language, strategy, budget }: Game,
  p: bigint,
  splitsOf: (word: Runs) => Iterable<Split>,
  onEscape?: (escape: Escape) => void,
): Flaw | "too large" | undefined {
  const word = wordFor(language, strategy, p, budget);
  if (word === "too large" || "p" in word) return word;
  const values = strategy.exponents.map((term) => evaluate(term, { p }, budget));
  const exponents = values
    .filter((value) => typeof value === "bigint")
    .filter((value) => value >= 0n);
  const steps = word.length * (SPLIT_STEPS + stepsFor(lengthOf(word)));
  for (const split of splitsOf(unrolled(word, reachAt(p)))) {
    budget.spend(steps);
    const parts = partsOf(word, split);
    let isOpen = values.includes("too large");
    const pumped: Survivor["pumped"][number][] = [];
    const escapes = exponents.some((exponent) => {
      const result = pumpedWord(parts, exponent, language);
      if (result === "too large") {
        isOpen = true;
        return false;
      }
      const stays = result && isMember(language, result, budget);
      if (stays) pumped.push({ exponent, word: result });
      else onEscape?.({ parts, exponent, result });
      return !stays;
    });
    if (escapes) continue;
    return isOpen ? "too large" : { sort: "survives", p, word, parts, pumped };
  }
  return undefined;
}

export function checkStrategy(language: Language, strategy: Strategy, budget: Budget): Pass | Flaw {
  const game = { language, strategy, budget };
  const telling = tellingLengths(language, strategy);
  return playRounds({
    whole: (p) => playRound(game, p, (word) => splitsNear(word, p, p)),
    sampled: (p) => playRound(game, p, (word) => likelySplits(word, p, telling)),
    least: LEAST_CHECKED,
    sweeps: sweepsFor(language, strategy),
    swept: ({ p, lengths }) => playRound(game, p, (word) => onePiece(word, lengths)),
  });
}
