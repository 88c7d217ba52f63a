import type { Budget } from "../../automata/budget";
import type { Machine } from "../../automata/machine";
import { minimize } from "../../automata/minimize";
import { complement } from "../../automata/operations";
import { liveStates } from "../../automata/shape";
import { listWords } from "../../automata/words";
import type { LanguageFacts } from "../contract";

const WORDS_SHOWN = 6;

export function factsOf(machine: Machine, budget: Budget): LanguageFacts {
  const minimal = minimize(machine, budget);
  const options = { limit: WORDS_SHOWN, budget };
  return {
    accepted: listWords(minimal, options),
    rejected: listWords(complement(minimal, budget), options),
    minimalStates: minimal.states.length,
    hasDeadState: liveStates(minimal).length < minimal.states.length,
  };
}
