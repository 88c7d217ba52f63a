import type { Layout } from "../automata/machine";
import { sortedSymbols } from "../automata/symbols";

export const BLANK = "";
export const MOST_TAPES = 5;
export const DIRECTIONS = ["L", "R", "S"] as const;
/** What a move to the left does in the first cell. With `none` there is no first cell. */
export const LEFT_EDGES = ["none", "stay", "reject"] as const;

export type Direction = (typeof DIRECTIONS)[number];
export type LeftEdge = (typeof LEFT_EDGES)[number];

/** Each list has an entry for each tape. A tape symbol is any text, and `""` is the blank. */
export interface TuringLabel {
  readonly read: readonly string[];
  readonly write: readonly string[];
  readonly move: readonly Direction[];
}

export interface TuringMove extends TuringLabel {
  readonly from: string;
  readonly to: string;
}

/**
 * A deterministic Turing machine. The input goes on the first tape, with the head on its first
 * symbol. It halts in an accepting or a rejecting state, and rejects where it has no move.
 */
export interface TuringMachine {
  readonly type: "turing";
  /** The input symbols. */
  readonly alphabet: readonly string[];
  readonly states: readonly string[];
  readonly start: readonly string[];
  readonly accept: readonly string[];
  readonly reject: readonly string[];
  readonly leftEdge: LeftEdge;
  readonly transitions: readonly TuringMove[];
  readonly layout?: Layout;
}

export function tapeCount({ transitions }: TuringMachine): number {
  return transitions[0]?.read.length ?? 1;
}

/** All that a cell can hold, the blank first. */
export function tapeSymbols({ alphabet, transitions }: TuringMachine): string[] {
  const used = transitions.flatMap(({ read, write }) => [...read, ...write]);
  return sortedSymbols([BLANK], alphabet, used);
}

/** Equal for two moves exactly when they are the same. */
export function moveKey({ from, read, write, move, to }: TuringMove): string {
  return JSON.stringify([from, read, write, move, to]);
}

export function emptyMachine(alphabet: readonly string[], leftEdge: LeftEdge): TuringMachine {
  const states = { states: ["q0"], start: ["q0"], accept: [], reject: [] };
  return { type: "turing", alphabet, ...states, leftEdge, transitions: [] };
}
