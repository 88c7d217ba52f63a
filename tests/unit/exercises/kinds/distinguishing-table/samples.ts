import { given } from "../../worksheet/helpers";
import type { KindSamples } from "../../samples";

const dfa = given("ends-with-01-dfa");

export const samples: KindSamples = {
  problems: [
    {
      name: "words",
      spec: { given: dfa },
      spoiled: [{ pairs: [["="], ["ε", "λ"]] }],
      malformed: [
        { answer: { pairs: [["2"]] }, code: "foreign-symbol" },
        { answer: { pairs: [["1", "1"]] }, code: "extra-cells" },
        { answer: { pairs: [["1".repeat(101)]] }, code: "too-long" },
      ],
    },
    {
      name: "classes",
      spec: { given: dfa, answer: "classes" },
      spoiled: [{ classes: ["B E", "F"] }, { classes: ["B", "E"] }],
      malformed: [
        { answer: { classes: ["B E", "E F"] }, code: "repeated-state" },
        { answer: { classes: ["∅"] }, code: "empty-class" },
      ],
    },
  ],
  templates: [
    { variants: { states: 5 } },
    { answer: "classes", variants: { states: 6, minimal: [3, 4] } },
  ],
  broken: [
    { spec: { given: given("ends-with-01") }, path: ["given", "machine"] },
    { spec: { alphabet: ["λ", "a"], variants: { states: 4 } }, path: ["alphabet"] },
  ],
  stored: [
    {
      spec: {
        answer: "words",
        given: {
          machine: {
            alphabet: ["a"],
            states: ["p", "q", "r", "s"],
            start: ["p"],
            accept: ["s"],
            transitions: [
              ["p", "a", "q"],
              ["q", "a", "r"],
              ["r", "a", "s"],
              ["s", "a", "s"],
            ],
          },
        },
      },
      answer: { pairs: [["aa"], ["a", "≡"], ["ε", "ε", "ε"]], classes: [] },
      score: 2 / 3,
    },
  ],
};
