import { Budget, LimitError } from "../../automata/budget";
import { minimalDfa } from "../../automata/minimize";
import type { Dialect } from "../../automata/notation";
import { machineOf, sourceIssues, symbolsIn, type Setting, type Source } from "./source";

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

/** For those of a spec's givens and keys that it has. */
export function languageKeysOf(
  fields: readonly (Source | undefined)[],
  spec: { readonly alphabet?: readonly string[]; readonly dialect?: Dialect },
): string[] {
  const sources = fields.filter((source) => source !== undefined);
  const { dialect = "textbook", alphabet = symbolsIn(sources, dialect) } = spec;
  const setting = { alphabet, dialect };
  // A key with places for a variant's parameters has no one language.
  const readable = sources.filter((source) => sourceIssues(source, setting, []).length === 0);
  return readable.flatMap((source) => languageKey(source, setting) ?? []);
}
