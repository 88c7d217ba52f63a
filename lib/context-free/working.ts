import type { Machine } from "../automata/machine";
import type { Grammar } from "./grammar";
import type { Pda } from "./pda";

/** A step of a worked solution: plain text, and what stands after it. */
export interface Step {
  readonly text: string;
  readonly grammar?: Grammar;
  readonly pda?: Pda;
  readonly machine?: Machine;
  readonly table?: { readonly head: readonly string[]; readonly rows: readonly string[][] };
}

export interface Worked<Result> {
  readonly result: Result;
  readonly steps: readonly Step[];
}

const MOST_LISTED = 12;

/** `A, B and C`, for a sentence. */
export function listed(names: readonly string[]): string {
  const rest = names.length - MOST_LISTED;
  const shown = rest > 1 ? [...names.slice(0, MOST_LISTED), `${rest} more`] : names;
  return shown.length < 2 ? shown.join() : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
