import { ANBN_PDA_TEXT, pda } from "@/tests/support/context-free";
import type { KindSamples } from "../../samples";

const alphabet = ["a", "b"];
const key = { grammar: "S -> aSb | ε" };
const machine = pda(ANBN_PDA_TEXT);
const ambiguous = { grammar: "S -> aSb | aS | ε" };

export const samples: KindSamples = {
  problems: [
    {
      name: "a grammar for a description",
      spec: { alphabet, key, examples: { accept: ["ε"], reject: ["a"] } },
      spoiled: [{ grammar: "S -> aSb" }, { grammar: "S -> aS | Sb | ε" }],
      malformed: [
        { answer: { grammar: "S -> c" }, code: "foreign-symbol" },
        { answer: { machine }, code: "wrong-type" },
        { answer: { grammar: "S -> a".repeat(4000) }, code: "too-large" },
      ],
      secrets: ["aSb"],
    },
    {
      name: "a machine for a grammar",
      spec: {
        answer: "pda",
        alphabet,
        given: key,
        rules: { acceptBy: "empty", stackStart: ["Z"] },
      },
      spoiled: [{ machine }],
      malformed: [{ answer: { machine: { ...machine, stackStart: [] } }, code: "wrong-stack" }],
    },
    {
      name: "a normal form of a machine",
      spec: { alphabet, given: { pda: machine }, rules: { form: ["chomsky"] } },
      spoiled: [{ grammar: "S -> AB\nA -> a\nB -> b" }],
      malformed: [{ answer: key, code: "wrong-form" }],
    },
    {
      name: "no ambiguity",
      spec: {
        alphabet,
        given: ambiguous,
        key: { grammar: "S -> aS | T\nT -> aTb | ε" },
        rules: { unambiguous: true },
      },
      spoiled: [ambiguous],
      malformed: [],
      secrets: ["aTb"],
    },
    {
      name: "a right-linear grammar",
      spec: { alphabet, given: { regex: "(ab)*" }, rules: { form: ["right-linear"] } },
      spoiled: [{ grammar: "S -> abS | ab" }],
      malformed: [{ answer: { grammar: "S -> Sab | ε" }, code: "wrong-form" }],
    },
  ],
  templates: [
    {
      alphabet,
      key: { grammar: "S -> aS{{end}} | ε" },
      variants: { parameters: { end: ["b", "bb", "ba"] } },
    },
  ],
  broken: [
    { spec: { alphabet }, path: [] },
    { spec: { alphabet, key: { grammar: "S -> c" } }, path: ["key", "grammar"] },
    { spec: { alphabet, key: { pda: { ...machine, start: [] } } }, path: ["key", "pda"] },
    { spec: { alphabet, key, secondKey: { regex: "a*b*" } }, path: ["secondKey"] },
    { spec: { alphabet, key, examples: { accept: ["a"] } }, path: ["examples", "accept", 0] },
    { spec: { alphabet, given: key }, path: ["given"] },
    { spec: { alphabet, key, rules: { deterministic: true } }, path: ["rules", "deterministic"] },
    { spec: { alphabet, key, answer: "pda", rules: { deterministic: true } }, path: ["rules"] },
    { spec: { alphabet, key: ambiguous, rules: { unambiguous: true } }, path: ["rules"] },
    {
      spec: { alphabet, key, knownMistakes: [{ language: { pda: machine }, comment: "No." }] },
      path: ["knownMistakes", 0, "language"],
    },
    // Palindromes over six letters cannot be compared as far as students are promised.
    {
      spec: {
        alphabet: [..."abcdef"],
        key: { grammar: "S -> aSa | bSb | cSc | dSd | eSe | fSf | ε" },
      },
      path: ["key"],
    },
  ],
  stored: [
    { spec: { alphabet, key }, answer: { grammar: "S → A b | λ\nA → a S" }, score: 1 },
    // It has the word of 7 of the 8 lengths, and one edit lifts that halfway.
    { spec: { alphabet, key }, answer: { grammar: "S -> aSb | ab" }, score: (0.8 * 15) / 16 },
    {
      spec: { answer: "pda", alphabet: ["a"], key: { regex: "a*" } },
      answer: {
        machine: {
          ...{ type: "pda", alphabet: ["a"], states: ["p"], start: ["p"], accept: ["p"] },
          ...{ stackStart: [], acceptBy: "state" },
          transitions: [{ from: "p", read: "a", pop: [], push: ["A"], to: "p" }],
        },
      },
      score: 1,
    },
  ],
};
