import { Budget } from "./budget";
import { reachable, reversed, useful } from "./graph";
import type { Machine, Transition } from "./machine";
import { freshName, stateNames } from "./names";
import { compile } from "./nfa";
import { spendOnJson } from "./output";
import { checked } from "./validate";

export interface CompletionOptions {
  /** Symbols to add to the machine's own. */
  readonly alphabet?: readonly string[];
  readonly budget?: Budget;
}

/** Sends every missing move to a new dead state, which comes last, and only if it is needed. */
export function complete(
  given: Machine,
  { alphabet: extra = [], budget = new Budget() }: CompletionOptions = {},
): Machine {
  const machine = checked(given);
  const alphabet = [...new Set([...machine.alphabet, ...extra])];
  spendOnJson(budget, 2 * (machine.states.length + 1) * alphabet.length);
  const read = new Map(machine.states.map((state) => [state, new Set<string>()]));
  for (const [from, symbol] of machine.transitions) read.get(from)!.add(symbol);

  const dead = freshName("dead", new Set(machine.states));
  const missingFrom = (state: string): Transition[] =>
    alphabet
      .filter((symbol) => !read.get(state)?.has(symbol))
      .map((symbol) => [state, symbol, dead]);
  const missing = machine.states.flatMap(missingFrom);
  if (missing.length === 0) return { ...machine, alphabet };
  const transitions = [...machine.transitions, ...missing, ...missingFrom(dead)];
  return { ...machine, alphabet, states: [...machine.states, dead], transitions };
}

/** Keeps the states on some accepting path. If there are none it keeps a bare start state. */
export function trim(machine: Machine): Machine {
  const kept = stateNames(machine, [...useful(compile(machine))]);
  if (kept.length > 0) return restrict(machine, kept);
  return { ...restrict(machine, machine.start.slice(0, 1)), transitions: [] };
}

/** The states that some word leads to, in the machine's order. */
export function reachableStates(machine: Machine): string[] {
  return stateNames(machine, [...reachable(compile(machine))]);
}

/** The states from which some word is accepted, in the machine's order. */
export function liveStates(machine: Machine): string[] {
  return stateNames(machine, [...reachable(reversed(compile(machine)))]);
}

/** The part of the machine on the given states, which must include a start state. */
export function restrict(machine: Machine, states: readonly string[]): Machine {
  const kept = new Set(states);
  return {
    alphabet: machine.alphabet,
    states,
    start: machine.start.filter((state) => kept.has(state)),
    accept: machine.accept.filter((state) => kept.has(state)),
    transitions: machine.transitions.filter(([from, , to]) => kept.has(from) && kept.has(to)),
  };
}
