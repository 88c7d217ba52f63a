import { Budget } from "./budget";
import { components, reachable, useful } from "./graph";
import type { Machine } from "./machine";
import { compile, EPSILON_EDGE } from "./nfa";
import { listWords } from "./words";

/** Linear in the machine, so it needs no budget. */
export function isEmpty(machine: Machine): boolean {
  const nfa = compile(machine);
  return ![...reachable(nfa)].some((state) => nfa.accepting[state] === 1);
}

/** Finite unless a cycle on some accepting path reads a symbol. Linear in the machine. */
export function isFiniteLanguage(machine: Machine): boolean {
  const nfa = compile(machine);
  const { first, symbol, target } = nfa;
  const component = components(nfa);
  for (const state of useful(nfa)) {
    for (let edge = first[state]!; edge < first[state + 1]!; edge++) {
      const inCycle = component[target[edge]!] === component[state];
      if (inCycle && symbol[edge] !== EPSILON_EDGE) return false;
    }
  }
  return true;
}

/** The first of the shortest accepted words, in code-point order. */
export function shortestWord(machine: Machine, budget = new Budget()): string | undefined {
  return listWords(machine, { limit: 1, budget })[0];
}
