import { Budget, LimitError } from "../../automata/budget";
import { minimalDfa } from "../../automata/minimize";
import { machineOf, type Setting, type Source } from "./source";

/** Enough for any classroom answer. A larger one is simply not grouped with others. */
const STEPS = 500_000;

/** A text that two sources share exactly when they have one language: its canonical minimal DFA. */
export function languageKey(source: Source, setting: Setting): string | undefined {
  try {
    const budget = new Budget(STEPS);
    const { alphabet, next, accepting } = minimalDfa(machineOf(source, setting, budget), budget);
    return JSON.stringify([alphabet, next.join(), accepting.join("")]);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
