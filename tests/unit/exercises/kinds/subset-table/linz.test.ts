import { expect, it } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { drawn } from "@/lib/exercises/examples";
import { gradeAnswer } from "@/lib/exercises/grade";
import { subsetKind } from "@/lib/exercises/kinds/subset-table/kind";

const given = drawn("δ a b ε", "->p p ∅ q", "*q ∅ q ∅");
const specOf = (more) => subsetKind.specSchema.parse({ given, ...more });
const solved = (more) =>
  subsetKind.solve(specOf(more), { budget: new Budget(), notation }).answer.rows;
const marked = (more, rows) =>
  gradeAnswer({ kind: "subset-table", spec: specOf(more), answer: { rows }, notation }).mark;
const LINZ = { construction: "linz" };

it("starts with no closure, and closes before each move", () => {
  expect(solved(LINZ)[0]).toMatchObject({
    subset: "{p}",
    on: ["{p,q}", "{q}"],
    start: true,
    accepting: true,
  });
  for (const more of [LINZ, { ...LINZ, rows: "all" }])
    expect(marked(more, solved(more)).score).toBe(1);
});

it("holds each problem to its own book", () => {
  const codes = (more, rows) => marked(more, rows).feedback.diagnosis.map(({ code }) => code);
  expect(codes(LINZ, solved({}))).toContain("wrong-start");
  expect(codes({}, solved(LINZ))).toContain("no-start-closure");
  const [first, ...rest] = solved(LINZ);
  expect(codes(LINZ, [{ ...first, on: ["{p,q}", "∅"] }, ...rest])).toEqual(["no-closure-before"]);
  const { diagnosis } = marked(LINZ, [{ ...first, accepting: false }, ...rest]).feedback;
  expect(diagnosis[0].message).toContain("accepts the empty word");
});
