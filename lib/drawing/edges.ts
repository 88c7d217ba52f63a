import type { Machine } from "../automata/machine";
import { dataKey, type Drawing, type Sort } from "./sort";

export interface Ends {
  readonly from: string;
  readonly to: string;
}

/** All the transitions from one state to another, drawn as one arrow. */
export interface Edge<L = unknown> extends Ends {
  readonly labels: readonly L[];
}

/** Tells pairs apart whatever characters the names hold. */
export function pairKey(first: string, second: string): string {
  return `${first.length}:${first}${second}`;
}

export function edgeKey({ from, to }: Ends): string {
  return pairKey(from, to);
}

export function sameLabel(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && dataKey(a) === dataKey(b));
}

/** Merges parallel transitions. One that names a missing state cannot be drawn, and is left out. */
export function edgesOf<L>(machine: Drawing, sort: Sort<unknown, L>): Edge<L>[] {
  const states = new Set(machine.states);
  const edges = new Map<string, Ends & { labels: L[] }>();
  for (const transition of machine.transitions) {
    const [from, label, to] = sort.split(transition);
    if (!states.has(from) || !states.has(to)) continue;
    const key = pairKey(from, to);
    const edge = edges.get(key);
    if (!edge) edges.set(key, { from, to, labels: [label] });
    else if (!edge.labels.some((other) => sameLabel(other, label))) edge.labels.push(label);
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
