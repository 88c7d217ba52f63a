// What can be said of a grammar's variables and rules without looking at any one word.
import { Budget } from "../automata/budget";
import { withRules, type Grammar } from "./grammar";
import { numbered, usefulVariables } from "./numbered";

export interface VariableFacts {
  /** They derive the empty word. */
  readonly nullable: readonly string[];
  /** They derive no word: they have no rule, or no base case. */
  readonly unproductive: readonly string[];
  /** They derive words, but no derivation of a word from the start uses them. */
  readonly unreachable: readonly string[];
}

export function variableFacts(grammar: Grammar, budget = new Budget()): VariableFacts {
  const compiled = numbered(grammar, budget);
  const { shortest } = compiled;
  const useful = usefulVariables(compiled);
  return {
    nullable: grammar.variables.filter((_, v) => shortest[v] === 0),
    unproductive: grammar.variables.filter((_, v) => shortest[v] === Infinity),
    unreachable: grammar.variables.filter((_, v) => shortest[v]! < Infinity && !useful.has(v)),
  };
}

/** The grammar without the rules that mention these variables. The start always stays. */
export function without(grammar: Grammar, variables: readonly string[]): Grammar {
  const gone = new Set(variables);
  const kept = grammar.rules.filter(
    ([head, body]) => !gone.has(head) && !body.some((symbol) => gone.has(symbol)),
  );
  return withRules(grammar, kept);
}

export function trimmed(grammar: Grammar, budget = new Budget()): Grammar {
  const { unproductive, unreachable } = variableFacts(grammar, budget);
  return without(grammar, [...unproductive, ...unreachable]);
}
