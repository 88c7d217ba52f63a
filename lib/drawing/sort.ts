import type { Layout, Machine, Transition } from "../automata/machine";
import type { Notation } from "../automata/notation";
import { symbolsText } from "./labels";

/** The fields of a drawing that list states. */
export const ROLES = ["start", "accept", "reject"] as const;
export type Role = (typeof ROLES)[number];

/** A machine of any sort, perhaps unfinished. Edits carry its other fields along untouched. */
export interface Drawing<T = unknown> {
  readonly alphabet: readonly string[];
  readonly states: readonly string[];
  readonly start: readonly string[];
  readonly accept: readonly string[];
  readonly reject?: readonly string[];
  readonly transitions: readonly T[];
  readonly layout?: Layout;
}

/** Something that a state can be marked as. */
export interface StateMark {
  readonly role: Role;
  /** The caption of its button. In lower case, it describes a state. */
  readonly name: string;
  /** A capital letter that the diagram has no other use for. */
  readonly key: string;
  /** Drawn beside the state. The start has its arrow instead, and an accepting state its ring. */
  readonly sign?: string;
}

/**
 * What edits, layout and pictures must know of a sort of machine. `T` is a transition as it is
 * stored, and `L` its label: all of it but its ends, as plain data.
 */
export interface Sort<T = unknown, L = unknown> {
  readonly marks: readonly StateMark[];
  split(transition: T): readonly [from: string, label: L, to: string];
  join(from: string, label: L, to: string): T;
  /** The lines of text on an arrow that carries these labels. */
  print(labels: readonly L[], notation?: Notation): readonly string[];
  /** The input symbol that is read, or `""`. Defects name moves by it, and an open alphabet gains it. */
  symbolOf(label: L): string;
}

export const START: StateMark = { role: "start", name: "Start", key: "S" };
export const ACCEPTING: StateMark = { role: "accept", name: "Accepting", key: "A" };

export const FINITE: Sort<Transition, string> = {
  marks: [START, ACCEPTING],
  split: (transition) => transition,
  join: (from, symbol, to) => [from, symbol, to],
  print: (symbols, notation) => [symbolsText(symbols, notation)],
  symbolOf: (symbol) => symbol,
};

/** Those of a state's marks that are drawn as a sign. */
export function signedMarks(machine: Drawing, state: string, { marks }: Sort): StateMark[] {
  return marks.filter(({ role, sign }) => sign && machine[role]?.includes(state));
}

/** A last argument that may be left out only where the drawing is known to be a finite automaton. */
export type SortOf<D> = [sort: Sort] | (D extends Machine ? [] : never);

/** The same text for the same data, though a database hands back keys in another order. */
export function dataKey(data: unknown): string {
  return JSON.stringify(data, (_, part: unknown) =>
    part && typeof part === "object" && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}
