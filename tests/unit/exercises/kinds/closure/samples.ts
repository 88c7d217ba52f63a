import { given } from "../../worksheet/helpers";
import type { KindSamples } from "../../samples";

export const samples: KindSamples = {
  problems: [
    {
      name: "of each state",
      spec: { given: given("lambda-1") },
      spoiled: [{ closures: ["0 1", "1", "2", "3"] }, { closures: ["0 1"] }],
      malformed: [
        { answer: { closures: ["{0,9}"] }, code: "unknown-state" },
        { answer: { closures: ["0", "1", "2", "3", "3"] }, code: "extra-cells" },
        { answer: { closures: [" "] }, code: "empty-answer" },
      ],
    },
    {
      name: "of sets",
      spec: { given: given("lambda-2"), of: [["2"], ["4", "0"]] },
      spoiled: [{ closures: ["2 3", "0 4"] }],
      malformed: [{ answer: { closures: ["{2"] }, code: "bad-set" }],
    },
  ],
  templates: [{ variants: { states: 5, epsilonMoves: 3, sets: 1 } }],
  broken: [
    { spec: {}, path: [] },
    { spec: { given: given("ends-with-01") }, path: ["given"] },
    { spec: { given: given("lambda-1"), of: [["7"]] }, path: ["of", 0] },
    { spec: { given: given("lambda-1"), of: [["0"], ["0"]] }, path: ["of", 1] },
    { spec: { variants: { states: 3, epsilonMoves: 5 } }, path: ["variants", "epsilonMoves"] },
  ],
  stored: [
    {
      spec: {
        given: {
          machine: {
            alphabet: ["a"],
            states: ["p", "q", "r", "s"],
            start: ["p"],
            accept: ["s"],
            transitions: [
              ["p", "", "q"],
              ["q", "", "r"],
              ["r", "", "s"],
            ],
          },
        },
      },
      answer: { closures: ["p q", "q r s", "r s", "s"] },
      score: 2 / 3,
    },
  ],
};
