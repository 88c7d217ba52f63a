import { Budget } from "./budget";
import { type Dfa, dfaToMachine, toDfa } from "./dfa";
import { languageClasses } from "./hopcroft";
import { ints } from "./ints";
import type { Machine } from "./machine";

/**
 * The complete minimal DFA of any machine. Its states are q0, q1 and so on in breadth-first order,
 * so that one language over one alphabet always gives the very same JSON.
 */
export function minimize(machine: Machine, budget = new Budget()): Machine {
  return dfaToMachine(minimalDfa(machine, budget), undefined, budget);
}

/** As `minimize`, on integers, and over the machine's alphabet and `extraSymbols`. */
export function minimalDfa(
  machine: Machine,
  budget = new Budget(),
  extraSymbols: readonly string[] = [],
): Dfa {
  const dfa = toDfa(machine, budget, extraSymbols);
  const classOf = languageClasses(dfa, budget);
  const symbols = dfa.alphabet.length;

  // `toDfa` numbers states by their first words, so numbering each class at its first member does too.
  const numberOf = ints(dfa.size).fill(-1);
  const representatives = ints(dfa.size);
  let size = 0;
  for (let state = 0; state < dfa.size; state++) {
    if (numberOf[classOf[state]!] !== -1) continue;
    numberOf[classOf[state]!] = size;
    representatives[size++] = state;
  }

  const next = ints(size * symbols);
  const accepting = new Uint8Array(size);
  for (let merged = 0; merged < size; merged++) {
    const state = representatives[merged]!;
    accepting[merged] = dfa.accepting[state]!;
    for (let a = 0; a < symbols; a++) {
      next[merged * symbols + a] = numberOf[classOf[dfa.next[state * symbols + a]!]!]!;
    }
  }
  return { alphabet: dfa.alphabet, size, next, accepting };
}
