// What the examples of several kinds' starters are made from.
import type { Machine } from "../automata/machine";
import { readTable } from "../formats/table/read";
import type { Starter } from "./contract";

export function drawn(...rows: string[]): { machine: Machine } {
  const reading = readTable(rows.join("\n"));
  if (!reading.ok) throw new Error(`A starter's table cannot be read: ${rows.join(" / ")}`);
  return { machine: reading.machine };
}

export const NFA = drawn("δ a b", "->q0 {q0,q1} q0", "q1 q2 q2", "*q2 ∅ q2");
export const EPSILON_NFA = drawn("δ ε a b", "->q0 q1 q0 ∅", "q1 ∅ ∅ q2", "*q2 q0 q2 ∅");
export const SMALL_DFA = drawn("δ a b", "->1 2 1", "*2 2 1");
export const SPARE_DFA = drawn("δ a b", "->A B C", "B D C", "C B A", "*D D D");

/** For a spec with a `dialect`, written in the textbook's. Its only `+` must be that of union. */
export function inEachDialect(spec: object): Starter["spec"] {
  const withUnion = (sign: string): object =>
    JSON.parse(JSON.stringify(spec).replaceAll("+", sign)) as object;
  return (dialect, book) => {
    if (dialect === "posix") return { ...withUnion("|"), dialect };
    // Without the spaces, the sign is taken for a letter u.
    return book === "sipser" ? withUnion(" ∪ ") : spec;
  };
}
