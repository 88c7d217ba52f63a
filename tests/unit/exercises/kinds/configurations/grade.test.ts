import { expect, test } from "vitest";
import { BOOKS, DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { gradeAnswer, siteContext } from "@/lib/exercises/grade";
import { readConfiguration } from "@/lib/exercises/kinds/configurations/text";
import { kindNamed } from "@/lib/exercises/registry";
import { ANBN, turing } from "@/tests/support/turing";

const spec = { given: { turing: ANBN }, word: "ab" };
const RIGHT = ["q0 ab", "x q1 b", "q2 xy", "x q0 y", "xy q3", "xy_ yes"];
const mark = (configurations: string[], accepted = true) =>
  gradeAnswer({ kind: "configurations", spec, answer: { configurations, accepted }, notation })
    .mark;

test.each(["xq1b", "⊢ x[q1]b", "□x q₁ b□□", "Bxq1bB", "(x, q1, b⊔)"])(
  "%s is read as x q1 b",
  (text) => {
    expect(mark(RIGHT.with(1, text)).correct).toBe(true);
  },
);

test("a state's name that runs into the tape needs spaces only if it is unclear", () => {
  const machine = turing("alphabet: 0 1; start: q1; q1 -> q10: 0 -> R");
  expect(readConfiguration("q101", machine)).toEqual({
    error: expect.stringContaining("two ways"),
  });
  expect(readConfiguration("q1 01", machine)).toEqual({
    configuration: { left: [], state: "q1", right: ["0", "1"] },
  });
  expect(readConfiguration("0q11", machine)).toEqual({
    configuration: { left: ["0"], state: "q1", right: ["1"] },
  });
});

test("blanks after a left edge say where the head is", () => {
  const lefts = ["none", "stay"].map(
    (leftEdge) => readConfiguration("_ q0 a", { ...ANBN, leftEdge }).configuration.left,
  );
  expect(lefts).toEqual([[], [""]]);
});

test("a slip is marked once, and what follows from it counts", () => {
  const { score, feedback } = mark(["q0 ab", "a q1 b", "q2 ay", "q2 _ay", "", ""], false);
  expect(feedback.cells.map((cell) => cell.mark).slice(0, 4)).toEqual([
    "right",
    "wrong",
    "follows",
    "follows",
  ]);
  expect(score).toBeGreaterThan(mark(["q0 ab", "a q1 b"], false).score);
});

test.each([
  ["x q2 b", "wrong-state"],
  ["q1 xb", "wrong-direction"],
  ["a q1 b", "not-written"],
])("%s is diagnosed as %s", (text, code) => {
  expect(mark(RIGHT.with(1, text)).feedback.diagnosis[0].code).toBe(code);
});

test("the start in every row and a guess earn nothing", () => {
  expect(mark(RIGHT.map(() => "q0 ab")).score).toBe(0);
});

test("each book's solution has its blank, and gets full marks in any course", () => {
  const runs = BOOKS.map(
    (book) =>
      kindNamed("configurations").solve(spec, siteContext({ ...notation, book })).answer
        .configurations,
  );
  expect(runs.map((run) => run[4])).toEqual(["xy q3 ⊔", "xy q3 B", "xy q3 □"]);
  expect(runs.map((run) => mark(run).score)).toEqual([1, 1, 1]);
});
