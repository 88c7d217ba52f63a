import { given } from "../../worksheet/helpers";
import type { KindSamples } from "../../samples";

export const samples: KindSamples = {
  problems: [
    {
      name: "two states",
      spec: { given: given("has-a-0") },
      spoiled: [
        {
          tables: [
            [
              ["1", "0"],
              ["∅", "0+1"],
            ],
          ],
          regex: "1*0(0+1)*",
        },
      ],
      malformed: [
        { answer: { tables: [[["2"]]] }, code: "foreign-symbol" },
        { answer: { tables: [[["1", "1", "1"]]] }, code: "extra-cells" },
      ],
      secrets: ["1*0"],
    },
    {
      name: "named states and ε-moves",
      spec: { given: given("lambda-abc") },
      spoiled: [{ tables: [], regex: "a" }],
      malformed: [{ answer: { tables: [] }, code: "empty-answer" }],
    },
  ],
  templates: [{ variants: { states: 3 } }],
  broken: [{ spec: { given: given("lambda-2") }, path: ["given"] }],
  stored: [
    {
      spec: {
        given: {
          machine: {
            alphabet: ["a", "b"],
            states: ["1"],
            start: ["1"],
            accept: ["1"],
            transitions: [["1", "a", "1"]],
          },
        },
      },
      answer: { tables: [[["ε+b"]], [["b*"]]], regex: "a*" },
      score: 1 / 2,
    },
  ],
};
