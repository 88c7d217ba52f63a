import type { ReactNode } from "react";
import type { Budget } from "../../../../automata/budget";
import type { Machine } from "../../../../automata/machine";
import type { Notation } from "../../../../automata/notation";
import type { Span } from "../../../../automata/regex/syntax";
import { symbolsText } from "../../../../drawing/labels";
import type { Source } from "../../../../exercises/language/source";
import type { Parts } from "../../../machines/diagram/highlight";
import type { Outcome } from "../work";

/** Up to this many states, a method is played one piece at a time and its machines are drawn. */
export const MOST_PLAYED = 60;

const MOST_PLAIN_COLUMNS = 5;

export interface Setting {
  readonly budget: Budget;
  readonly notation: Notation;
}

export interface Table {
  readonly head: readonly string[];
  /** The first cell of a row is its heading. */
  readonly rows: readonly (readonly string[])[];
  /** The cells that the step is about. */
  readonly lit?: (row: number, column: number) => boolean;
}

export interface Step {
  /** Backticks mark names. */
  readonly text: string;
  readonly machine?: Machine;
  /** What `machine` grows into. States take their places from it, so that they never move. */
  readonly whole?: Machine;
  readonly lit?: Parts;
  readonly table?: Table;
  /** Whatever else it shows, such as a grammar. */
  readonly view?: ReactNode;
  /** What to light in the editor that the method started from. */
  readonly source?: { readonly states?: readonly string[]; readonly span?: Span };
}

export interface Conversion {
  readonly steps: readonly Step[];
  readonly result: Source;
}

/** A method's work of any sort. One that answers a question has no result to go on with. */
export interface Played {
  readonly steps: readonly Step[];
  readonly result?: Outcome;
  readonly alphabet: readonly string[];
}

/** The columns of a table. In a large alphabet, symbols with the same cells share one. */
export function symbolColumns(
  alphabet: readonly string[],
  cellsOf: (symbol: number) => unknown,
): { label: string; symbol: number }[] {
  const groups = new Map<unknown, number[]>();
  for (const a of alphabet.keys()) {
    const key = alphabet.length > MOST_PLAIN_COLUMNS ? JSON.stringify(cellsOf(a)) : a;
    groups.set(key, [...(groups.get(key) ?? []), a]);
  }
  return [...groups.values()].map((group) => ({
    label: symbolsText(group.map((a) => alphabet[a]!)),
    symbol: group[0]!,
  }));
}
