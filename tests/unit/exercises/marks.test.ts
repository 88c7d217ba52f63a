// Answers whose marks a teacher would not sign at first, each with what it should get.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { cutFeedback, type Feedback } from "@/lib/exercises/feedback";
import { checkForm, gradeAnswer } from "@/lib/exercises/grade";
import { checkProblemFile } from "@/lib/exercises/problem-file/read";

interface Seen {
  readonly score: number;
  readonly feedback: Feedback;
  /** The diagnosis, or why the answer was refused. */
  readonly text: string;
}

/** What each case's `says` means, by case and answer. */
const SAYS: Record<string, (seen: Seen) => void> = {
  "words-reveal 0": ({ feedback }) => {
    for (const level of ["witness", "diagnosis"] as const) {
      const { cells, diagnosis = [] } = cutFeedback(feedback, level);
      expect(cells).toEqual([{ cell: "choices.1", mark: "wrong" }]);
      expect(diagnosis.filter(({ cell }) => cell !== "choices.1")).toEqual([]);
    }
    expect(cutFeedback(feedback, "repair").cells).toHaveLength(6);
  },
  "short-words-only 0": ({ text }) =>
    expect(text).toContain("It misses exactly the non-empty words with no `a`."),
  "counterexamples-copied 1": ({ text }) =>
    expect(text).toMatch(/reading `01\*` as `\(01\)\*`.* A star repeats only the one symbol/),
  "off-by-one 0": ({ text }) =>
    expect(text).toContain("exactly the words whose seventh symbol from the end is `1`"),
  "unnamed-missing-row 0": ({ text }) => expect(text).toMatch(/`∅` .* needs a row/),
  "pumping-primes 0": ({ feedback }) =>
    expect(feedback.summary).toMatch(/`p = 5`.* y = `aaaaa`.* survives/),
  "thompson 0": ({ score }) => expect(score).toBe(1),
  "thompson 1": ({ score, text }) => {
    expect(score).toBeLessThanOrEqual(0.5);
    expect(text).toContain("No piece of your NFA is `a` as Sipser's construction builds");
  },
  "linz-start 0": ({ score }) => expect(score).toBe(1),
  "point-message 0": ({ text }) => expect(text).toMatch(/concatenation.* write \\\./),
  "point-message 1": ({ text }) => expect(text).toMatch(/a point joins.* write \\\./),
};

/** The setting with which the author chooses the book that a case is about. */
const CHOSEN: Record<string, (problem: string) => string> = {
  thompson: (problem) => problem.replace("thompson: true", "construction: sipser"),
  "linz-start": (problem) => `${problem}construction: linz\n`,
};
const RIGHT = ["thompson 0", "linz-start 0"];

const cases = JSON.parse(readFileSync("tests/fixtures/marks.json", "utf8"));

describe.each(cases.filter(({ answers }) => answers.length > 0))("$name", (entry) => {
  function judged(answer: unknown) {
    const problem = CHOSEN[entry.name]?.(entry.problem) ?? entry.problem;
    const reading = checkProblemFile(new TextEncoder().encode(problem));
    expect(reading).toMatchObject({ ok: true });
    const task = { ...reading.problem, answer, notation };
    const form = checkForm(task);
    const mark = form.ok ? gradeAnswer(task).mark : undefined;
    const notes = form.ok ? (mark.feedback.diagnosis ?? []) : form.defects;
    const text = notes.map(({ message }) => message).join(" ");
    return { status: form.ok ? "graded" : "invalid", ...mark, text };
  }

  it.each(entry.answers.map((answer, index) => ({ ...answer, index })))("$is", (wanted) => {
    const seen = judged(wanted.answer);
    expect(seen.correct === true).toBe(RIGHT.includes(`${entry.name} ${wanted.index}`));
    if (wanted.says) SAYS[`${entry.name} ${wanted.index}`]!(seen);
    if (wanted.status) expect(seen.status).toBe(wanted.status);
    if ("atLeast" in wanted) expect(seen.score).toBeGreaterThanOrEqual(wanted.atLeast);
    if ("atMost" in wanted) expect(seen.score).toBeLessThanOrEqual(wanted.atMost);
    if ("below" in wanted) {
      expect(seen.score).toBeLessThan(judged(entry.answers[wanted.below].answer).score);
    }
  });
});

it("poses the language of squares, and gives its key full marks", () => {
  const { problem } = cases.find(({ name }) => name === "pumping-square");
  const reading = checkProblemFile(new TextEncoder().encode(problem));
  const answer = { word: "a^(p^2)", exponents: "2" };
  expect(gradeAnswer({ ...reading.problem, answer, notation }).mark.score).toBe(1);
});

it("asks for marks on unreachable rows only if the author wants them", () => {
  const { problem, answers } = cases.find(({ name }) => name === "unnamed-missing-row");
  const dead = { subset: "∅", on: ["∅", "∅"] };
  const rows = [...answers[0].answer.rows, dead].map((row) => ({ ...row, unreachable: false }));
  const verdicts = ["", "unreachableRows: unmarked"].map((line) => {
    const reading = checkProblemFile(new TextEncoder().encode(problem + line));
    return gradeAnswer({ ...reading.problem, answer: { rows }, notation }).mark.correct;
  });
  expect(verdicts).toEqual([false, true]);
});
