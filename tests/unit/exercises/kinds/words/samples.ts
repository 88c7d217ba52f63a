import { ANBN_PDA_TEXT, pda } from "@/tests/support/context-free";
import { textbookMachine } from "@/tests/support/cases";
import type { KindSamples } from "../../samples";

const listed = { given: { regex: "(0+1)*01" }, words: ["01", "ε", "1101", "010"] };
const described = {
  key: { regex: "(0+1)*011" },
  secondKey: { regex: "(0*1*)*011" },
  examples: { accept: ["0011"], reject: ["110"] },
  find: { accept: 2, reject: 2, minLength: 3 },
};

export const samples: KindSamples = {
  problems: [
    {
      name: "listed words for a regex",
      spec: listed,
      spoiled: [{ choices: [true, true, true, true] }, { choices: [true] }],
      malformed: [
        { answer: { choices: [null, null] }, code: "empty-answer" },
        { answer: { choices: [true, true, true, true, true] }, code: "extra-cells" },
        { answer: { accept: ["01"], reject: [] }, code: "extra-cells" },
      ],
    },
    {
      name: "listed words for a machine",
      spec: { given: { machine: textbookMachine("decimals") }, words: ["5.", "5", "1.2.3"] },
      spoiled: [{ choices: [false, true, true] }],
      malformed: [],
    },
    {
      name: "words to find for a description",
      spec: described,
      spoiled: [
        { accept: ["011", "111"], reject: ["000", "001"] },
        { accept: ["011"], reject: [] },
      ],
      malformed: [
        { answer: { accept: ["012"], reject: [] }, code: "foreign-symbol" },
        { answer: { accept: ["011"], reject: ["0 1 1"] }, code: "repeated-word" },
        { answer: { accept: ["0011"], reject: [] }, code: "example-word" },
        { answer: { accept: [], reject: ["ε"] }, code: "too-short" },
      ],
      secrets: ["*011", "transitions"],
    },
    {
      name: "words of a grammar",
      spec: { given: { grammar: "S -> aSb | ε" }, words: ["ε", "aab", "aabb", "ba"] },
      spoiled: [{ choices: [false, true, false, true] }],
      malformed: [],
    },
    {
      name: "words to find for a pushdown automaton that is not shown",
      spec: { key: { pda: pda(ANBN_PDA_TEXT) }, find: { accept: 2, reject: 1, minLength: 3 } },
      spoiled: [{ accept: ["aab", "aaabbb"], reject: ["aabb"] }],
      malformed: [{ answer: { accept: ["ab"], reject: [] }, code: "too-short" }],
      secrets: ["transitions"],
    },
  ],
  templates: [
    { variants: { states: 4, epsilonMoves: 1 } },
    { variants: { family: "count-mod", size: [3, 5] }, find: { accept: 3, reject: 3 } },
  ],
  broken: [
    { spec: { words: ["0"] }, path: [] },
    { spec: { ...listed, words: ["01", "101"] }, path: ["words"] },
    { spec: { ...listed, words: ["01", "2"] }, path: ["words", 1] },
    { spec: { ...listed, examples: { accept: ["01"] } }, path: ["words", 0] },
    { spec: { ...described, secondKey: { regex: "0*011" } }, path: ["secondKey"] },
    { spec: { ...described, examples: { accept: ["1"] } }, path: ["examples", "accept", 0] },
    { spec: { key: { regex: "0+1" }, find: { accept: 3, reject: 1 } }, path: ["find", "accept"] },
  ],
  stored: [
    {
      spec: {
        given: { regex: "(00)*" },
        dialect: "textbook",
        examples: { accept: [], reject: [] },
        words: ["ε", "0", "00", "000"],
      },
      answer: { choices: [false, false, true, false] },
      score: 0.25,
    },
    {
      spec: {
        key: { regex: "(00)*" },
        dialect: "textbook",
        examples: { accept: [], reject: [] },
        find: { accept: 2, reject: 1, minLength: 0 },
      },
      answer: { accept: ["λ", "00"], reject: ["0"] },
      score: 1,
    },
  ],
};
