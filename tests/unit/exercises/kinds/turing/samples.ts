import { ANBN, ANBN_TEXT, turing } from "@/tests/support/turing";
import type { KindSamples } from "../../samples";

const small = { alphabet: ["a", "b"], longest: 6 };
const given = turing(ANBN_TEXT.replace("a, y -> R", "a -> R"));
const flip = turing("start: p; accept: y; p -> p: a -> b, R | b -> a, R; p -> y: _ -> L");
const twoMoves = {
  answer: { machine: turing("start: p; p -> p: a -> R | a -> L") },
  code: "two-moves",
};
const stored = {
  type: "turing",
  alphabet: ["a"],
  states: ["p", "q", "y"],
  start: ["p"],
  accept: ["y"],
  reject: [],
  leftEdge: "none",
  transitions: [
    { from: "p", read: ["a"], write: ["a"], move: ["R"], to: "q" },
    { from: "q", read: ["a"], write: ["a"], move: ["R"], to: "p" },
    { from: "p", read: [""], write: [""], move: ["R"], to: "y" },
  ],
};

export const samples: KindSamples = {
  problems: [
    {
      name: "a function",
      spec: {
        ...small,
        task: "compute",
        key: { turing: flip },
        examples: { outputs: ["ab -> ba"] },
      },
      spoiled: [{ machine: turing("start: p; p -> p: a -> b, R") }],
      malformed: [twoMoves],
    },
    {
      name: "a repair",
      spec: {
        ...small,
        key: { pattern: "a^n b^n" },
        secondKey: { turing: ANBN },
        given: { turing: given },
      },
      spoiled: [{ machine: turing("start: p; p -> p: a, b, _ -> R") }],
      malformed: [{ answer: { machine: given }, code: "given" }],
      secrets: ["a^n"],
    },
    {
      name: "an expression",
      spec: { ...small, key: { regex: "(ab)*" }, leftEdge: "stay" },
      spoiled: [{ machine: ANBN }],
      malformed: [
        {
          answer: { machine: turing("start: p; p -> p: a,_ -> a,a, R,R") },
          code: "too-many-tapes",
        },
      ],
      secrets: ["(ab)*"],
    },
  ],
  broken: [
    { spec: { ...small, key: { pattern: "a^n c^n" } }, path: ["key", "pattern"] },
    { spec: { ...small, key: { grammar: "S aSb" } }, path: ["key", "grammar"] },
    { spec: { ...small, key: { turing: turing("start: p; p -> p: a -> S") } }, path: ["key"] },
    { spec: { ...small, key: { turing: ANBN }, longest: 10, stepLimit: 100 }, path: ["key"] },
    {
      spec: { ...small, key: { turing: ANBN }, secondKey: { regex: "a*b*" } },
      path: ["secondKey"],
    },
    { spec: { ...small, key: { turing: ANBN }, given: { turing: ANBN } }, path: ["given"] },
    {
      spec: { ...small, key: { turing: ANBN }, examples: { accept: ["a"] } },
      path: ["examples", "accept", 0],
    },
    { spec: { ...small, key: { turing: ANBN }, longWords: ["a^9"] }, path: ["longWords", 0] },
    { spec: { ...small, task: "compute", key: { regex: "a" } }, path: ["key"] },
  ],
  stored: [
    { spec: { alphabet: ["a"], key: { regex: "(aa)*" } }, answer: { machine: stored }, score: 1 },
    // Of the lengths 9 to 30, it accepts the 5 wanted ones, and rejects 11 of the 17 others.
    {
      spec: { alphabet: ["a"], key: { pattern: "a^(4n)" } },
      answer: { machine: stored },
      score: (0.8 * 11) / 17,
    },
  ],
};
