import { given } from "../../worksheet/helpers";
import type { KindSamples } from "../../samples";

export const samples: KindSamples = {
  problems: [
    {
      name: "a decimal number",
      spec: { given: given("decimals"), word: "5.6" },
      spoiled: [
        { sets: ["q0", "∅", "∅", "∅"], accepted: false },
        { sets: ["q0 q1", "q1 q4", "q2 q3 q5", "q3 q5"], accepted: null },
      ],
      malformed: [{ answer: { sets: ["{∅}"] }, code: "bad-set" }],
    },
  ],
  templates: [{ variants: { states: 4, epsilonMoves: 1, length: 5 } }],
  broken: [
    { spec: { given: given("decimals") }, path: ["word"] },
    { spec: { given: given("decimals"), word: "5x" }, path: ["word"] },
    { spec: { given: given("decimals"), variants: { states: 3, length: 4 } }, path: ["given"] },
  ],
  stored: [
    {
      spec: {
        word: "aa",
        given: {
          machine: {
            alphabet: ["a"],
            states: ["p", "q", "r"],
            start: ["p"],
            accept: ["r"],
            transitions: [
              ["p", "a", "p"],
              ["p", "a", "q"],
              ["q", "a", "r"],
            ],
          },
        },
      },
      answer: { sets: ["p", "q", "r"], accepted: true },
      score: 1 / 2,
    },
  ],
};
