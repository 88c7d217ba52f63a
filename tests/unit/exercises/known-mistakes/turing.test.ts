import { expect, it } from "vitest";
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { gradeAnswer } from "@/lib/exercises/grade";
import { withKnownMistake } from "@/lib/exercises/known-mistakes/learn";
import { checkProblemFile } from "@/lib/exercises/problem-file/read";
import { writeProblem } from "@/lib/exercises/problem-file/write";
import { checkProblem } from "@/lib/exercises/publish";
import { ANBN_TEXT, turing } from "@/tests/support/turing";

const FILE = `format: 1
title: As many b as a
statement: The words a^n b^n.
kind: turing
alphabet: [a, b]
longest: 6
key: {pattern: a^n b^n}
knownMistakes:
  - language: {regex: a*b*}
    comment: You check the order, but do not count.
    score: 0.2
`;
const read = (text: string) => checkProblemFile(new TextEncoder().encode(text)).problem;
const problem = read(FILE);
const { kind, spec } = problem;
const drawn = (text: string) => turing(`alphabet: a b; ${text}`);
const mark = (text: string, of = spec) =>
  gradeAnswer({ kind, spec: of, answer: { machine: drawn(text) }, notation }).mark;
const learnt = (text: string, of = spec) =>
  withKnownMistake({ kind, spec: of, answer: { machine: drawn(text) }, notation, comment: "New." });

const IN_ORDER =
  "start: p; accept: yes; p -> p: a -> R; p -> q: b -> R; q -> q: b -> R; p -> yes: _ -> R; q -> yes: _ -> R";
const walksOffIn = (state: string) =>
  `${ANBN_TEXT}; q0 -> ${state}: b -> R; ${state} -> ${state}: a, b, _ -> R`;

it("gives the author's comment and score to a machine for the wrong language, and to no other", () => {
  expect(mark(IN_ORDER)).toMatchObject({
    score: 0.2,
    feedback: { comment: "You check the order, but do not count." },
  });
  expect(mark(`${IN_ORDER}; q -> q: a -> S`).feedback.comment).toBeUndefined();
  expect(mark(ANBN_TEXT)).toMatchObject({ correct: true, score: 1 });
});

it("learns a machine that does not halt, without the student's names", () => {
  const next = learnt(walksOffIn("Alice"));
  expect(checkProblem({ kind, spec: next })).toEqual([]);
  expect(JSON.stringify(next)).not.toContain("Alice");
  expect(mark(walksOffIn("Bob"), next).feedback.comment).toBe("New.");
  expect(read(writeProblem({ ...problem, spec: next })).spec).toEqual(next);
  expect(learnt(IN_ORDER).knownMistakes).toHaveLength(1);
});

it("tells the wrong outputs of a function apart", () => {
  const writing = (a: string, b: string) =>
    `start: p; accept: yes; p -> p: a -> ${a}, R; p -> p: b -> ${b}, R; p -> yes: _ -> S`;
  const key = { turing: drawn(writing("b", "a")) };
  const swaps = { task: "compute", alphabet: ["a", "b"], longest: 4, key };
  const next = learnt(writing("a", "a"), swaps);
  expect(checkProblem({ kind, spec: next })).toEqual([]);
  expect(mark(writing("a", "a").replaceAll("yes", "done"), next).feedback.comment).toBe("New.");
  expect(mark(writing("c", "a"), next).feedback.comment).toBeUndefined();
});

it("refuses a mistake that is malformed, or right on every tested word", () => {
  const issues = (language: object) =>
    checkProblem({ kind, spec: { ...spec, knownMistakes: [{ language, comment: "No." }] } });
  expect(issues({ pattern: "a^n c^n" })[0].path).toEqual([
    "knownMistakes",
    0,
    "language",
    "pattern",
  ]);
  expect(issues({ grammar: "S -> aSb | ε" })[0].message).toMatch(/right on every tested word/);
});
