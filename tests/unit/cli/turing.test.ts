import { expect, test } from "vitest";
import { ANBN_TEXT } from "@/tests/support/turing";
import { commandIn, jsonLines } from "./support";

const file = (text: string) => `alphabet: a b; ${text}`.replaceAll(";", "\n");
const SWEEP = "q0 -> r: b -> R; r -> r: b -> R; r -> l: _ -> b, L; l -> l: b -> L; l -> r: _ -> R";

const { run } = commandIn({
  "key.txt": "S -> aSb | ε\n",
  "in/1-right.txt": file(ANBN_TEXT),
  "in/2-wrong.txt": file(ANBN_TEXT.replace("q0 -> yes: _ -> R", "")),
  "in/3-endless.txt": file(`${ANBN_TEXT}; q1 -> q1: _ -> R`),
  "in/4-slow.txt": file(`${ANBN_TEXT}; ${SWEEP}`),
  "in/5-grammar.txt": "S -> aSb | ε\n",
});

test.concurrent("run gives a verdict and the tape, or null", async () => {
  const ran = await run("run", "in/3-endless.txt", "ab", "a", "--json");
  expect(jsonLines(ran.stdout)).toMatchObject([
    { word: "ab", accepted: true, steps: 5, tape: "xy" },
    { word: "a", accepted: null, end: "endless" },
  ]);
  expect(ran.code).toBe(3);
});

test.concurrent("equiv says how far it has checked", async () => {
  const ran = await run("equiv", "in/1-right.txt", "key.txt", "--json");
  expect([ran.code, ...jsonLines(ran.stdout)]).toEqual([0, { equal: true, upTo: 14 }]);
});

test.concurrent("convert writes JFLAP, and makes no DFA", async () => {
  expect((await run("convert", "in/1-right.txt", "--format", "jff")).stdout).toContain(
    "<type>turing</type>",
  );
  expect((await run("convert", "in/1-right.txt", "--to", "dfa")).stderr).toContain(
    "Turing machine",
  );
});

test.concurrent("grade marks as the site does, and leaves a slow machine unjudged", async () => {
  const ran = await run("grade", "--key", "key.txt", "--as", "turing", "in", "--json");
  expect(jsonLines(ran.stdout)).toMatchObject([
    { status: "graded", correct: true, score: 1, upTo: 11 },
    { status: "graded", score: 0.8, witness: "", shouldAccept: true },
    { status: "graded", correct: false, witness: "a" },
    { status: "limit", score: null },
    { status: "invalid", score: 0 },
  ]);
});
