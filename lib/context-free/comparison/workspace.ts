import { Budget } from "../../automata/budget";
import { sortedSymbols } from "../../automata/symbols";
import { grammarOf, type ContextFree } from "../language";
import { numbered } from "../numbered";
import { Allowance } from "./allowance";
import { Slices } from "./slices";
import { WordSets } from "./word-sets";

export interface Workspace {
  readonly allowance: Allowance;
  /** Over the union of the alphabets, in code-point order. */
  readonly sets: WordSets;
  /** One for each language. They share the sets, so equal slices are equal numbers. */
  readonly slices: readonly Slices[];
}

export function workspace(languages: readonly ContextFree[], budget = new Budget()): Workspace {
  const alphabet = sortedSymbols(...languages.map((language) => language.alphabet));
  const allowance = new Allowance(budget);
  const sets = new WordSets(alphabet, allowance);
  const slices = languages.map(
    (language) =>
      new Slices(numbered(grammarOf(language, budget), budget, alphabet), sets, allowance),
  );
  return { allowance, sets, slices };
}
