import type { Defect } from "../../../automata/defect";
import type { Machine, Transition } from "../../../automata/machine";
import { pairKey } from "../../../drawing/edges";

export interface Parts {
  readonly states?: readonly string[];
  readonly transitions?: readonly Transition[];
}

/** `active`: where a run is now. `fault`: what a check or a diagnosis points at. */
export interface Highlight {
  readonly active?: Parts;
  readonly fault?: Parts;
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

function index({ states = [], transitions = [] }: Parts = {}) {
  return {
    states: new Set(states),
    edges: new Set(transitions.map(([from, , to]) => pairKey(from, to))),
    cells: new Set(transitions.map(([from, symbol]) => pairKey(from, symbol))),
  };
}

/** A defect marks the moves that it names. If there are none to draw, it marks their state. */
export function highlighterFor(
  machine: Machine,
  highlight: Highlight = {},
  defects: readonly Defect[] = [],
): Highlighter {
  const [active, fault] = [index(highlight.active), index(highlight.fault)];
  const blamed = new Set<string>();
  const foreign = new Set<string>();
  for (const { state, symbol } of defects) {
    if (state !== undefined && symbol !== undefined) blamed.add(pairKey(state, symbol));
    else if (state !== undefined) fault.states.add(state);
    else if (symbol !== undefined) foreign.add(symbol);
  }
  for (const [from, symbol, to] of defects.length > 0 ? machine.transitions : []) {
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
