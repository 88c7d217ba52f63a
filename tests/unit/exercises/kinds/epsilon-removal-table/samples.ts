import { given } from "../../worksheet/helpers";
import type { KindSamples } from "../../samples";

const spoiled = [{ rows: [{ closure: "0 1", on: ["1 2", "-"], accepting: true }] }];
const malformed = [
  { answer: { rows: [{ closure: "0", on: ["q1"] }] }, code: "unknown-state" },
  { answer: { rows: [{ closure: "0", on: ["1", "1", "1"] }] }, code: "extra-cells" },
];

export const samples: KindSamples = {
  problems: [
    {
      name: "only the start becomes accepting",
      spec: { given: given("lambda-1") },
      spoiled,
      malformed,
    },
    {
      name: "every closure may accept",
      spec: { given: given("lambda-2"), convention: "closure" },
      spoiled,
      malformed,
    },
  ],
  templates: [{ variants: { states: 4, epsilonMoves: 2 } }],
  broken: [
    { spec: { given: given("ends-with-01") }, path: ["given"] },
    { spec: { variants: { states: 4 } }, path: ["variants"] },
    { spec: { given: given("lambda-1"), alphabet: ["a"] }, path: ["alphabet"] },
  ],
  stored: [
    {
      spec: {
        convention: "start",
        given: {
          machine: {
            alphabet: ["a"],
            states: ["p", "q"],
            start: ["p"],
            accept: ["q"],
            transitions: [
              ["p", "", "q"],
              ["q", "a", "p"],
            ],
          },
        },
      },
      answer: {
        rows: [
          { closure: "p q", on: ["p q"], accepting: true },
          { closure: "q", on: ["p"], accepting: true },
        ],
      },
      score: 1 / 2,
    },
  ],
};
