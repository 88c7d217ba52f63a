import { Budget } from "./budget";
import type { Machine, Transition } from "./machine";
import { stateNames } from "./names";
import { compile } from "./nfa";
import { spendOnJson } from "./output";
import { StateSet } from "./state-set";

export interface EpsilonRemovalOptions {
  /**
   * Which states become accepting because their closure accepts: only a start state (the default),
   * or every state. Textbooks differ, and the language is the same.
   */
  readonly convention?: "start" | "closure";
  readonly budget?: Budget;
}

/** Sets keep the machine's order. */
export interface EpsilonRemovalRow {
  readonly state: string;
  readonly closure: readonly string[];
  readonly accepting: boolean;
  /** `moved` is δ(closure, symbol), and `closed` is its closure: the new δ′(state, symbol). */
  readonly on: readonly {
    readonly symbol: string;
    readonly moved: readonly string[];
    readonly closed: readonly string[];
  }[];
}

/** The same states, in the same places, with δ′(q,a) = closure(δ(closure(q),a)) and no ε-moves. */
export function removeEpsilon(machine: Machine, options: EpsilonRemovalOptions = {}): Machine {
  const rows = epsilonRemovalTable(machine, options);
  return {
    ...machine,
    accept: rows.filter((row) => row.accepting).map((row) => row.state),
    transitions: rows.flatMap(({ state, on }) =>
      on.flatMap(({ symbol, closed }) => closed.map((to): Transition => [state, symbol, to])),
    ),
  };
}

/** The working of `removeEpsilon`. */
export function epsilonRemovalTable(
  machine: Machine,
  { convention = "start", budget = new Budget() }: EpsilonRemovalOptions = {},
): EpsilonRemovalRow[] {
  const nfa = compile(machine);
  const alphabet = [...new Set(machine.alphabet)];
  const numbers = new Map(nfa.alphabet.map((symbol, a) => [symbol, a]));
  const starts = new Set(nfa.start);
  const set = new StateSet(nfa);
  const names = (): string[] => {
    spendOnJson(budget, 1 + set.size);
    return stateNames(machine, set.toArray());
  };

  return machine.states.map((state, q) => {
    set.load([q]);
    budget.spend(set.close());
    const members = set.toArray();
    const closure = names();
    const deciding = convention === "closure" || starts.has(q) ? members : [q];
    const on = alphabet.map((symbol) => {
      set.clear();
      budget.spend(set.addMoves(members, numbers.get(symbol)!));
      const moved = names();
      budget.spend(set.close());
      return { symbol, moved, closed: names() };
    });
    return { state, closure, accepting: deciding.some((p) => nfa.accepting[p] === 1), on };
  });
}
