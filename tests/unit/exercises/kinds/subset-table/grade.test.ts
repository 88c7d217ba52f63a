import fc from "fast-check";
import { expect, it } from "vitest";
import type { Machine } from "@/lib/automata/machine";
import { textbook } from "@/tests/support/cases";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import {
  bruteClosure,
  bruteMove,
  bruteStep,
  cellsMarked,
  codes,
  given,
  problem,
  setOfBits,
  typed,
} from "../../worksheet/helpers";

const KIND = "subset-table";

it.each(textbook.subsetTables)("gives the textbook's table for $machine full marks", (table) => {
  const { machine } = given(table.machine);
  const rows = table.rows.map(({ subset, on, accepting, reachable }) => ({
    subset: typed(subset),
    on: machine.alphabet.map((symbol) => typed(on[symbol])),
    start: subset.join() === machine.start.join(),
    accepting,
    unreachable: !reachable,
  }));
  const reachable = rows.filter(({ unreachable }) => !unreachable);
  expect(problem(KIND, { given: { machine } }).mark({ rows: reachable }).score).toBe(1);
  const whole = problem(KIND, { given: { machine }, rows: "all" }).mark({ rows });
  expect(whole.correct).toBe(rows.length === 2 ** machine.states.length);
});

/** The table that a student gets who may slip in some cells, but works on correctly. */
function worked(
  machine: Machine,
  slip: (row: number, a: number) => string[] | undefined,
  start = bruteClosure(machine, machine.start),
) {
  const sets = new Map([[start.join(), start]]);
  const rows = [];
  for (const set of sets.values()) {
    const on: string[][] = machine.alphabet.map(
      (symbol, a) => slip(rows.length, a) ?? bruteStep(machine, set, symbol),
    );
    for (const next of on) sets.set(next.join(), next);
    const accepting = set.some((state) => machine.accept.includes(state));
    rows.push({
      subset: typed(set),
      on: on.map(typed),
      start: set === start && rows.length === 0,
      accepting,
    });
  }
  return rows;
}

it("gives a right table full marks in any order, and blames only the slip in a wrong one", () => {
  fc.assert(
    fc.property(arbitraryNfa(), fc.nat(), fc.nat(1), fc.nat(31), (machine, index, a, bits) => {
      const { mark } = problem(KIND, { given: { machine } });
      const right = worked(machine, () => undefined);
      expect(mark({ rows: right.toReversed() }).score).toBe(1);
      const at = index % right.length;
      const rows = worked(machine, (row, column) =>
        row === at && column === a ? setOfBits(machine, bits) : undefined,
      );
      const slipped = rows[at]!.on[a] !== right[at]!.on[a];
      const result = mark({ rows });
      expect(cellsMarked(result, "wrong")).toEqual(slipped ? [`rows.${at}.on.${a}`] : []);
      expect(result.correct).toBe(!slipped);
    }),
    seeded(150),
  );
});

it("never lowers the score for one more right row", () => {
  const { mark, solution } = problem(KIND, { given: given("3rd-from-end") });
  const { rows } = solution();
  const scores = rows.map((_: unknown, i: number) => mark({ rows: rows.slice(0, i + 1) }).score);
  expect(scores).toEqual(scores.toSorted());
  expect(scores[3]).toBeGreaterThan(0.3);
  expect(codes(mark({ rows: rows.slice(0, 2) }))).toEqual(["missing-row"]);
});

it("wants the row of ∅ only if the author does", () => {
  const required = problem(KIND, { given: given("lambda-abc") });
  const optional = problem(KIND, { given: given("lambda-abc"), emptyRow: "optional" });
  const { rows } = required.solution();
  const without = { rows: rows.filter(({ subset }) => subset !== "∅") };
  expect([optional.mark({ rows }).score, optional.mark(without).score]).toEqual([1, 1]);
  expect(required.mark(without).feedback.repair![0]!.message).toBe("Add a row for `∅`.");
});

it("keeps most of the marks for a table worked from the wrong start", () => {
  const { machine } = given("lambda-2");
  const result = problem(KIND, { given: { machine } }).mark({
    rows: worked(machine, () => undefined, ["1"]),
  });
  expect(cellsMarked(result, "wrong")).toEqual(["rows.0.start"]);
  expect(result.score).toBeGreaterThan(0.7);
  const bare = problem(KIND, { given: { machine } }).mark({
    rows: worked(machine, () => undefined, ["0"]),
  });
  expect(codes(bare)).toContain("no-start-closure");
});

const { machine } = given("ends-with-01");
const { mark, solution } = problem(KIND, { given: { machine } });

it("gives nothing for one self-consistent row, or for the given's own table", () => {
  expect(mark({ rows: [{ subset: "q0", on: ["q0", "q0"], start: true }] }).score).toBe(0);
  const rows = machine.states.map((state) => ({
    subset: state,
    on: machine.alphabet.map((symbol) => typed(bruteMove(machine, [state], symbol))),
    start: state === "q0",
    accepting: state === "q2",
  }));
  expect(mark({ rows }).score).toBe(0);
});

it("passes over spare lines, but not over a row that nothing leads to", () => {
  const { rows } = solution();
  expect(
    mark({ rows: [{ subset: "", on: [] }, ...rows, { subset: "∅", on: ["-", "-"] }] }).score,
  ).toBe(1);
  expect(codes(mark({ rows: [...rows, { subset: "q1", on: ["-", "q2"] }] }))).toEqual([
    "stray-row",
  ]);
});

it("lets the unreachable marks follow from a slip", () => {
  const whole = problem(KIND, { given: { machine }, rows: "all" });
  const { rows } = whole.solution();
  const row = (subset: string) => rows.find((found) => found.subset === subset);
  row("{q0,q1}").on[1] = "q0";
  row("{q0,q2}").unreachable = true;
  const result = whole.mark({ rows });
  expect([cellsMarked(result, "wrong"), cellsMarked(result, "follows")]).toEqual([
    ["rows.4.on.1"],
    ["rows.5.unreachable"],
  ]);
});
