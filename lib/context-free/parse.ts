import { Budget } from "../automata/budget";
import { sortedSymbols } from "../automata/symbols";
import { treeOfRules } from "./derivation";
import { derives, earley, encodeWord, leftmostRules } from "./earley";
import type { Grammar, ParseTree } from "./grammar";
import { numbered } from "./numbered";

export interface Rejection {
  readonly accepted: false;
  /** How many of the word's symbols begin some word of the language. */
  readonly reached: number;
  /** What could come after those. It is empty if nothing can. */
  readonly expected: readonly string[];
}

export type Parse =
  | {
      readonly accepted: true;
      readonly tree: ParseTree;
      /** Another tree, exactly when the word is ambiguous. */
      readonly otherTree?: ParseTree;
    }
  | Rejection;

/** A word with a symbol outside the alphabet is rejected. */
export function parse(grammar: Grammar, word: string, budget = new Budget()): Parse {
  const compiled = numbered(grammar, budget);
  const { whole, reached, expected } = earley(compiled, encodeWord(compiled, word), budget);
  if (!whole) {
    const symbols = expected.map((a) => grammar.alphabet[a]!);
    return { accepted: false, reached, expected: sortedSymbols(symbols) };
  }
  const tree = treeOfRules(grammar, leftmostRules(whole, budget)!);
  const other = leftmostRules(whole, budget, true);
  return { accepted: true, tree, ...(other && { otherTree: treeOfRules(grammar, other) }) };
}

/** Membership alone, for many words. Without a budget to share, each word has its own. */
export function generator(grammar: Grammar, budget?: Budget): (word: string) => boolean {
  const compiled = numbered(grammar, budget ?? new Budget());
  return (word) => derives(compiled, word, budget ?? new Budget());
}
