import type { Language } from "../../patterns/language";
import type { PumpingAnswer } from "../../pumping-game/form";
import { readStrategy, type Lemma } from "../../pumping-game/spec";
import type { Strategy } from "../../pumping-game/strategy";
import { checkStrategy } from "./check";
import { describeFlaw } from "./explain";
import { EXPONENT_NAMES } from "./form";

export function strategyOf(answer: PumpingAnswer, language: Language): Strategy {
  return readStrategy(answer, language, EXPONENT_NAMES);
}

export const lemma: Lemma = {
  names: EXPONENT_NAMES,
  keyFault(language, key, { budget, notation }) {
    const outcome = checkStrategy(language, key, budget);
    if (!("sort" in outcome)) return undefined;
    return `${describeFlaw(outcome, notation)} Correct the key, or check that the language is not regular, as it is when its counts are bounded.`;
  },
};
