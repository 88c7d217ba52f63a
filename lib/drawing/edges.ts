import type { Machine } from "../automata/machine";

export interface Ends {
  readonly from: string;
  readonly to: string;
}

/** All the transitions from one state to another, drawn as one arrow. */
export interface Edge extends Ends {
  readonly symbols: readonly string[];
}

/** Tells pairs apart whatever characters the names hold. */
export function pairKey(first: string, second: string): string {
  return `${first.length}:${first}${second}`;
}

export function edgeKey({ from, to }: Ends): string {
  return pairKey(from, to);
}

/** Merges parallel transitions. One that names a missing state cannot be drawn, and is left out. */
export function edgesOf(machine: Machine): Edge[] {
  const states = new Set(machine.states);
  const edges = new Map<string, Ends & { symbols: string[] }>();
  for (const [from, symbol, to] of machine.transitions) {
    if (!states.has(from) || !states.has(to)) continue;
    const key = pairKey(from, to);
    const edge = edges.get(key);
    if (!edge) edges.set(key, { from, to, symbols: [symbol] });
    else if (!edge.symbols.includes(symbol)) edge.symbols.push(symbol);
  }
  return [...edges.values()];
}

/** The cells of the transition table: looks up where a state goes on a symbol. */
export function movesOf(machine: Machine): (state: string, symbol: string) => readonly string[] {
  const cells = new Map<string, string[]>();
  for (const [from, symbol, to] of machine.transitions) {
    const key = pairKey(from, symbol);
    const cell = cells.get(key);
    if (cell) cell.push(to);
    else cells.set(key, [to]);
  }
  return (state, symbol) => cells.get(pairKey(state, symbol)) ?? [];
}

/** The columns of the table: the alphabet, foreign symbols in use, then ε if used or wanted. */
export function columnsOf(machine: Machine, withEpsilon = false): string[] {
  const symbols = new Set([...machine.alphabet, ...machine.transitions.map(([, on]) => on)]);
  return symbols.delete("") || withEpsilon ? [...symbols, ""] : [...symbols];
}
