import { expect, test } from "vitest";
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { gradeAnswer } from "@/lib/exercises/grade";

const spec = { given: { grammar: "S -> AB | AT\nT -> SB\nA -> a\nB -> b" }, word: "aabb" };
const mark = (text: string, word = spec.word) => {
  const answer = { rows: text.split(" / ").map((row) => row.split(" ")), accepted: false };
  return gradeAnswer({ kind: "cyk", spec: { ...spec, word }, answer, notation }).mark;
};

test("a slip is marked once, and what follows from it counts", () => {
  const { feedback, score } = mark("A A B B / - - - / - - / -");
  expect(feedback.cells.filter((cell) => cell.mark !== "right")).toEqual([
    { cell: "rows.1.1", mark: "wrong" },
    { cell: "rows.2.1", mark: "follows" },
    { cell: "rows.3.0", mark: "follows" },
    { cell: "accepted", mark: "follows" },
  ]);
  expect(feedback.diagnosis).toMatchObject([{ code: "missed-split" }]);
  // The first row counts as one cell and the slip as another. Empty sets are left out.
  expect(score).toBe(0.5);
});

test("a pair in the wrong order is named", () => {
  expect(mark("B A / S", "ba").feedback.diagnosis[0]).toMatchObject({ code: "reversed-pair" });
});
