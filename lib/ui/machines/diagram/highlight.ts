import type { Defect } from "../../../automata/defect";
import type { Transition } from "../../../automata/machine";
import { pairKey } from "../../../drawing/edges";
import { FINITE, type Drawing, type Sort, type SortOf } from "../../../drawing/sort";

export interface Parts<T = Transition> {
  readonly states?: readonly string[];
  readonly transitions?: readonly T[];
}

/** `active`: where a run is now. `fault`: what a check or a diagnosis points at. */
export interface Highlight<T = Transition> {
  readonly active?: Parts<T>;
  readonly fault?: Parts<T>;
}

export interface Emphasis {
  readonly active: boolean;
  readonly fault: boolean;
}

export interface Highlighter {
  state(name: string): Emphasis;
  edge(from: string, to: string): Emphasis;
  cell(state: string, symbol: string): Emphasis;
}

/** Each transition with the input symbol that it reads in place of its label. */
function bySymbol(transitions: readonly unknown[], sort: Sort): Transition[] {
  return transitions.map((transition) => {
    const [from, label, to] = sort.split(transition);
    return [from, sort.symbolOf(label), to];
  });
}

function index(sort: Sort, { states = [], transitions = [] }: Parts<unknown> = {}) {
  const moves = bySymbol(transitions, sort);
  return {
    states: new Set(states),
    edges: new Set(moves.map(([from, , to]) => pairKey(from, to))),
    cells: new Set(moves.map(([from, symbol]) => pairKey(from, symbol))),
  };
}

/** A defect marks the moves that it names. If there are none to draw, it marks their state. */
export function highlighterFor<D extends Drawing>(
  machine: D,
  highlight: Highlight<unknown> = {},
  defects: readonly Defect[] = [],
  ...[sort = FINITE]: SortOf<D>
): Highlighter {
  const [active, fault] = [index(sort, highlight.active), index(sort, highlight.fault)];
  const blamed = new Set<string>();
  const foreign = new Set<string>();
  for (const { state, symbol } of defects) {
    if (state !== undefined && symbol !== undefined) blamed.add(pairKey(state, symbol));
    else if (state !== undefined) fault.states.add(state);
    else if (symbol !== undefined) foreign.add(symbol);
  }
  for (const [from, symbol, to] of defects.length > 0 ? bySymbol(machine.transitions, sort) : []) {
    if (!blamed.has(pairKey(from, symbol)) && !foreign.has(symbol)) continue;
    fault.edges.add(pairKey(from, to));
    fault.cells.add(pairKey(from, symbol));
  }
  for (const { state, symbol } of defects) {
    if (state === undefined || symbol === undefined) continue;
    if (!fault.cells.has(pairKey(state, symbol))) fault.states.add(state);
    fault.cells.add(pairKey(state, symbol));
  }
  const mark = (part: keyof typeof active, key: string): Emphasis => ({
    active: active[part].has(key),
    fault: fault[part].has(key),
  });
  return {
    state: (name) => mark("states", name),
    edge: (from, to) => mark("edges", pairKey(from, to)),
    cell: (state, symbol) => mark("cells", pairKey(state, symbol)),
  };
}
