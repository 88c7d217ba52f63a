import { isBlank, setIn } from "../../worksheet/cells";
import type { Moves } from "../../worksheet/moves";
import { setKey, type StateSet } from "../../worksheet/set-text";
import type { Column } from "../../worksheet/view";
import type { AnswerRow } from "./form";

/** A row of the student's, as sets. */
export interface OwnRow {
  readonly index: number;
  readonly typed: AnswerRow;
  readonly set: StateSet;
  /** Undefined for a blank. */
  readonly on: readonly (StateSet | undefined)[];
  /** It has more than its set. */
  readonly begun: boolean;
}

/** By the key of their sets. Rows with no set are spare lines of the form, and are left out. */
export function ownRows(
  rows: readonly AnswerRow[],
  states: readonly string[],
  columns: readonly Column[],
): Map<string, OwnRow> {
  const own = new Map<string, OwnRow>();
  for (const [index, typed] of rows.entries()) {
    const set = setIn(typed.subset, states);
    if (!set) continue;
    const on = columns.map((_, a) => setIn(typed.on[a], states));
    own.set(setKey(set), { index, typed, set, on, begun: !typed.on.every(isBlank) });
  }
  return own;
}

/**
 * The keys of the sets that the student's own table leads to. Where it is silent, or names a set
 * that has no row, the true move is taken, so that only a slip that was followed up hides anything.
 */
export function reachedFrom(
  start: StateSet,
  own: ReadonlyMap<string, OwnRow>,
  columns: readonly Column[],
  moves: Moves,
  isTrueRow: (key: string) => boolean,
): Set<string> {
  const reached = new Map([[setKey(start), start]]);
  for (const [key, set] of reached) {
    const row = own.get(key);
    if (!row && !isTrueRow(key)) continue;
    for (const [a, { symbol }] of columns.entries()) {
      const written = row?.on[a];
      const followed = written && (written.length === 0 || own.has(setKey(written)));
      const next = followed ? written : moves.step(set, symbol);
      reached.set(setKey(next), next);
    }
  }
  return new Set(reached.keys());
}
