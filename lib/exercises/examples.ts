// What the examples of several kinds' starters are made from.
import type { Machine } from "../automata/machine";
import type { Dialect } from "../automata/notation";
import { readTable } from "../formats/table/read";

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
export function inEachDialect(spec: object): (dialect: Dialect) => object {
  return (dialect) =>
    dialect === "textbook"
      ? spec
      : { ...(JSON.parse(JSON.stringify(spec).replaceAll("+", "|")) as object), dialect };
}
