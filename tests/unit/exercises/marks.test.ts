// Answers whose marks a teacher would not sign at first, each with what it should get.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { cutFeedback, type Feedback } from "@/lib/exercises/feedback";
import { checkForm, gradeAnswer } from "@/lib/exercises/grade";
import { checkProblemFile } from "@/lib/exercises/problem-file/read";

interface Seen {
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
  "point-message 0": ({ text }) => expect(text).toMatch(/concatenation.* write \\\./),
  "point-message 1": ({ text }) => expect(text).toMatch(/a point joins.* write \\\./),
};

/** They are about other books' constructions and pumping, and are tested with those kinds. */
const ELSEWHERE = ["pumping-primes", "pumping-square", "thompson", "linz-start"];

const cases = JSON.parse(readFileSync("tests/fixtures/marks.json", "utf8"));

describe.each(cases.filter(({ name }) => !ELSEWHERE.includes(name)))("$name", (entry) => {
  function judged(answer: unknown) {
    const reading = checkProblemFile(new TextEncoder().encode(entry.problem));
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
    expect(seen.correct).not.toBe(true);
    if (wanted.says) SAYS[`${entry.name} ${wanted.index}`]!(seen);
    if (wanted.status) expect(seen.status).toBe(wanted.status);
    if ("atLeast" in wanted) expect(seen.score).toBeGreaterThanOrEqual(wanted.atLeast);
    if ("atMost" in wanted) expect(seen.score).toBeLessThanOrEqual(wanted.atMost);
    if ("below" in wanted) {
      expect(seen.score).toBeLessThan(judged(entry.answers[wanted.below].answer).score);
    }
  });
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
