import { expect, it } from "vitest";
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { cutFeedback } from "@/lib/exercises/feedback";
import { gradeAnswer, siteContext } from "@/lib/exercises/grade";
import { withKnownMistake } from "@/lib/exercises/known-mistakes/learn";
import { checkProblemFile } from "@/lib/exercises/problem-file/read";
import { writeProblem } from "@/lib/exercises/problem-file/write";
import { checkProblem } from "@/lib/exercises/publish";
import { kindNamed } from "@/lib/exercises/registry";

const FILE = `format: 1
title: Ends with 01
statement: The words that end with 01.
kind: construct
preset: describe
answer: regex
key: {regex: (0+1)*01}
knownMistakes:
  - language: {regex: (0+1)*01(0+1)*}
    comment: That is **contains** 01.
    score: 0.25
  - language:
      table: |
        δ 0 1
        -> p p q
        * q p q
    comment: Look at the last two symbols.
`;
const read = (text: string) => checkProblemFile(new TextEncoder().encode(text));
const { problem } = read(FILE);
const { kind, spec } = problem;
const { knownMistakes, ...plain } = spec;
const mark = (regex: string, of = spec) =>
  gradeAnswer({ kind, spec: of, answer: { regex }, notation }).mark;
const issues = (more: object) => checkProblem({ kind, spec: { ...plain, ...more } });

it("gives the author's comment and score to the language, however it is written", () => {
  const { correct, score, feedback } = mark("1*00*1Σ*");
  expect([correct, score, feedback.comment]).toEqual([false, 0.25, "That is **contains** 01."]);
  expect(feedback.repair.filter(({ code }) => code === "score")).toEqual([
    { code: "score", message: "Your instructor gives this answer 25%." },
  ]);
  expect(cutFeedback(feedback, "witness").comment).toBe(feedback.comment);
  expect(cutFeedback(feedback, "verdict").comment).toBeUndefined();
});

it("keeps the usual credit without a score, and leaves other answers alone", () => {
  expect(mark("Σ*1")).toMatchObject({
    score: mark("Σ*1", plain).score,
    feedback: { comment: "Look at the last two symbols." },
  });
  expect(mark("Σ*10").feedback.comment).toBeUndefined();
  expect(mark("Σ*01")).toMatchObject({ correct: true, score: 1 });
  expect(mark("Σ*01").feedback.scoring).toBe(mark("Σ*1").feedback.scoring);
});

it("shows students nothing of the list", () => {
  const { view, solve } = kindNamed(kind);
  expect(view(spec, notation)).toEqual(view(plain, notation));
  expect(solve(spec, siteContext())).toEqual(solve(plain, siteContext()));
});

it("writes a file that reads back the same", () => {
  expect(read(writeProblem(problem)).problem).toEqual(problem);
});

it("refuses a mistake that is right, malformed, listed twice or worth too much", () => {
  const listing = (...regexes: string[]) => ({
    knownMistakes: regexes.map((regex) => ({ language: { regex }, comment: "No." })),
  });
  expect(issues(listing("0", "Σ*01"))).toEqual([
    { path: ["knownMistakes", 1, "language"], message: expect.stringContaining("right language") },
  ]);
  expect(issues(listing("(2"))[0].path).toEqual(["knownMistakes", 0, "language", "regex"]);
  expect(issues(listing("0*", "(0*)*"))[0].message).toMatch(/1 and 2 have the same language/);
  expect(read(FILE.replace("0.25", "1")).errors).toMatchObject([{ line: 11 }]);
});

it("fills parameters in, and is refused where variants are generated whole", () => {
  const template = {
    ...plain,
    key: { regex: "0^{{n}}" },
    variants: { parameters: { n: ["2"] } },
    knownMistakes: [{ language: { regex: "0^{{n}}(0)*" }, comment: "Exactly {{n}}." }],
  };
  const variant = kindNamed(kind).generate(template, 1, siteContext());
  expect(mark("000*", variant.spec).feedback.comment).toBe("Exactly 2.");
  const generated = { preset: "convert", variants: { states: 3 }, knownMistakes };
  expect(checkProblem({ kind, spec: generated })).toMatchObject([{ path: ["knownMistakes"] }]);
});

it("learns an answer in the problem's dialect, in place of an equal mistake", () => {
  const posix = { ...notation, dialect: "posix" };
  const answer = { regex: ".*01.*" };
  const learnt = withKnownMistake({ kind, spec, answer, notation: posix, comment: "New." });
  expect(learnt.knownMistakes).toEqual([
    knownMistakes[1],
    { language: { regex: "Σ*01Σ*" }, comment: "New." },
  ]);
});
