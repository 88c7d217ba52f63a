import { Budget } from "./budget";
import { ints } from "./ints";
import type { Machine, Transition } from "./machine";
import { compile } from "./nfa";
import { spendOnJson } from "./output";
import { Subsets } from "./subsets";

/** A complete DFA on integers. It starts in state 0. */
export interface Dfa {
  /** In code-point order. */
  readonly alphabet: readonly string[];
  readonly size: number;
  /** State `q` goes to `next[q * alphabet.length + a]` on symbol `a`. */
  readonly next: Int32Array;
  readonly accepting: Uint8Array;
}

/** A DFA for any machine, over its alphabet and `extraSymbols`. Every state is reachable. */
export function toDfa(
  machine: Machine,
  budget = new Budget(),
  extraSymbols: readonly string[] = [],
): Dfa {
  return explore(new Subsets(compile(machine, extraSymbols), budget, "important"));
}

/** Follows every subset met so far to the end. The DFA's states are the subsets' numbers. */
export function explore(subsets: Subsets): Dfa {
  const { alphabet } = subsets.nfa;
  const symbols = alphabet.length;
  for (let subset = 0; subset < subsets.size && symbols > 0; subset++) subsets.next(subset, 0);
  const { size } = subsets;
  const next = ints(size * symbols);
  const accepting = new Uint8Array(size);
  for (let subset = 0; subset < size; subset++) {
    for (let a = 0; a < symbols; a++) next[subset * symbols + a] = subsets.next(subset, a);
    accepting[subset] = subsets.accepts(subset) ? 1 : 0;
  }
  return { alphabet, size, next, accepting };
}

/** States are named q0, q1 and so on, unless `names` are given. */
export function dfaToMachine(dfa: Dfa, names?: readonly string[], budget?: Budget): Machine {
  const { alphabet, size, next, accepting } = dfa;
  if (budget) spendOnJson(budget, size + next.length);
  const states = names ?? Array.from({ length: size }, (_, state) => `q${state}`);
  const transitions: Transition[] = [];
  for (let state = 0, cell = 0; state < size; state++) {
    for (const symbol of alphabet)
      transitions.push([states[state]!, symbol, states[next[cell++]!]!]);
  }
  const accept = states.filter((_, state) => accepting[state] === 1);
  return { alphabet, states, start: [states[0]!], accept, transitions };
}
