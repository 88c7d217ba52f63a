import { Budget } from "./budget";
import type { Machine, Transition } from "./machine";
import { stateNames, subsetName } from "./names";
import { compile, type Nfa } from "./nfa";
import type { Notation } from "./notation";
import { spendOnJson, spendOnName } from "./output";
import { StateSet } from "./state-set";
import { Subsets } from "./subsets";

export interface SubsetOptions {
  readonly budget?: Budget;
  readonly notation?: Notation;
  /** Every subset, by size and then in the machine's order, rather than the reachable ones as met. */
  readonly powerSet?: boolean;
}

export interface SubsetRow {
  readonly name: string;
  /** In the machine's order. */
  readonly subset: readonly string[];
  /** For each symbol, the index of the row for closure(δ(subset, symbol)). */
  readonly on: readonly number[];
  readonly start: boolean;
  readonly accepting: boolean;
  readonly reachable: boolean;
}

export interface SubsetTable {
  /** In the machine's order. */
  readonly alphabet: readonly string[];
  readonly rows: readonly SubsetRow[];
}

/** The subset construction: a complete DFA with subsets as names, and ∅ as the dead state. */
export function determinize(machine: Machine, options: SubsetOptions = {}): Machine {
  const { alphabet, rows } = subsetTable(machine, options);
  const transitions: Transition[] = [];
  for (const { name, on } of rows) {
    on.forEach((row, a) => transitions.push([name, alphabet[a]!, rows[row]!.name]));
  }
  const names = (some: readonly SubsetRow[]): string[] => some.map((row) => row.name);
  return {
    alphabet,
    states: names(rows),
    start: names(rows.filter((row) => row.start)),
    accept: names(rows.filter((row) => row.accepting)),
    transitions,
  };
}

/** The working of the subset construction. */
export function subsetTable(machine: Machine, options: SubsetOptions = {}): SubsetTable {
  const { budget = new Budget(), notation, powerSet } = options;
  const nfa = compile(machine);
  const alphabet = [...new Set(machine.alphabet)];
  const numbers = new Map(nfa.alphabet.map((symbol, a) => [symbol, a]));
  const columns = alphabet.map((symbol) => numbers.get(symbol)!);
  const { sets, on, start } = (powerSet ? allSubsets : reachableSubsets)(nfa, columns, budget);

  const reached = new Set([start]);
  for (const row of reached) for (const next of on[row]!) reached.add(next);
  const rows = sets.map((states, row): SubsetRow => {
    const subset = stateNames(machine, states);
    spendOnName(budget, subset);
    return {
      name: subsetName(subset, notation),
      subset,
      on: on[row]!,
      start: row === start,
      accepting: states.some((state) => nfa.accepting[state] === 1),
      reachable: reached.has(row),
    };
  });
  return { alphabet, rows };
}

interface Numbered {
  readonly sets: readonly (readonly number[] | Int32Array)[];
  readonly on: readonly (readonly number[])[];
  readonly start: number;
}

/** What a row holds besides its cells: its set twice over, its list of cells and itself. */
const ROW_ITEMS = 4;

function reachableSubsets(nfa: Nfa, columns: readonly number[], budget: Budget): Numbered {
  const subsets = new Subsets(nfa, budget);
  const rowOf = new Map([[subsets.start, 0]]);
  const on: number[][] = [];
  for (const subset of rowOf.keys()) {
    spendOnJson(budget, ROW_ITEMS + columns.length);
    on.push(
      columns.map((a) => {
        const next = subsets.next(subset, a);
        if (!rowOf.has(next)) rowOf.set(next, rowOf.size);
        return rowOf.get(next)!;
      }),
    );
  }
  return { sets: Array.from(rowOf.keys(), (subset) => subsets.members(subset)), on, start: 0 };
}

function allSubsets(nfa: Nfa, columns: readonly number[], budget: Budget): Numbered {
  spendOnJson(budget, 2 ** nfa.size * (ROW_ITEMS + columns.length));
  const sets: number[][] = [[]];
  for (const set of sets) {
    for (let state = (set.at(-1) ?? -1) + 1; state < nfa.size; state++) sets.push([...set, state]);
  }
  const bits = (states: readonly number[]): number => states.reduce((sum, q) => sum + 2 ** q, 0);
  const rowOf = new Map(sets.map((set, row) => [bits(set), row]));
  const found = new StateSet(nfa);
  const rowOfClosure = (): number => {
    budget.spend(found.close());
    return rowOf.get(bits(found.toArray()))!;
  };
  const on = sets.map((set) =>
    columns.map((a) => {
      found.clear();
      budget.spend(found.addMoves(set, a));
      return rowOfClosure();
    }),
  );
  found.load(nfa.start);
  return { sets, on, start: rowOfClosure() };
}
