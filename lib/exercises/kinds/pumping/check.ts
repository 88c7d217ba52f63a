import type { Budget } from "../../../automata/budget";
import type { Language } from "../../patterns/language";
import { playRound, type Finding, type Flaw } from "./round";
import { sweepsFor } from "../../pumping-game/lengths";
import { playRounds, type Pass } from "../../pumping-game/rounds";
import type { Strategy } from "../../pumping-game/strategy";
import { everySplit, likelySplits } from "./splits";
import { namesIn } from "../../patterns/term";

/** Every split is tried for each p up to this one at least. */
export const LEAST_CHECKED = 12n;

export function checkStrategy(language: Language, strategy: Strategy, budget: Budget): Pass | Flaw {
  const usesX = strategy.exponents.some((term) => namesIn(term).includes("|x|"));
  const whole = (p: bigint): Finding =>
    playRound(language, strategy, p, (word) => everySplit(word, p, usesX), budget);
  const sampled = (p: bigint): Finding =>
    playRound(
      language,
      strategy,
      p,
      (word) => likelySplits(language, strategy, word, p, budget),
      budget,
    );
  return playRounds({
    whole,
    sampled,
    least: LEAST_CHECKED,
    sweeps: sweepsFor(language, strategy),
    swept: ({ p, lengths }) =>
      playRound(language, strategy, p, () => lengths.map((y) => [0n, y] as const), budget),
  });
}
