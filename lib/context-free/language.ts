import type { Budget } from "../automata/budget";
import type { Machine } from "../automata/machine";
import type { Grammar } from "./grammar";
import type { Pda } from "./pda";
import { tripleGrammar } from "./pushdown/triples";
import { machineToGrammar } from "./regular";

/** Whatever describes a context-free language. It must have passed its validation. */
export type ContextFree = Grammar | Pda | Machine;

export function isGrammar(language: ContextFree): language is Grammar {
  return "type" in language && language.type === "grammar";
}

export function isPda(language: ContextFree): language is Pda {
  return "type" in language && language.type === "pda";
}

/** A grammar to compute with. For one to show, see `pdaToGrammar`. */
export function grammarOf(language: ContextFree, budget: Budget): Grammar {
  if (isGrammar(language)) return language;
  if (isPda(language)) return tripleGrammar(language, budget).grammar;
  return machineToGrammar(language, budget).result;
}
