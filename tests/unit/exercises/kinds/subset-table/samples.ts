import { given } from "../../worksheet/helpers";
import type { KindSamples } from "../../samples";

const first = { subset: "q0", on: ["q0 q1", "q0"], start: true };

export const samples: KindSamples = {
  problems: [
    {
      name: "reachable subsets",
      spec: { given: given("ends-with-01") },
      spoiled: [{ rows: [first] }],
      malformed: [
        { answer: { rows: [first, { ...first, subset: "[q0]" }] }, code: "repeated-row" },
        { answer: { rows: [first, { ...first, subset: "q1" }] }, code: "several-starts" },
        { answer: { rows: [{ ...first, subset: "" }] }, code: "no-subset" },
      ],
    },
    {
      name: "the power set",
      spec: { given: given("ends-with-01"), rows: "all" },
      spoiled: [{ rows: [first] }],
      malformed: [{ answer: { rows: [] }, code: "empty-answer" }],
    },
    {
      name: "shared columns, with no need for the dead state",
      spec: { given: given("decimals"), emptyRow: "optional" },
      spoiled: [{ rows: [{ subset: "q0", on: ["q1", "-", "-"], start: true }] }],
      malformed: [
        { answer: { rows: [{ ...first, on: ["-", "-", "-", "-"] }] }, code: "extra-cells" },
      ],
    },
  ],
  templates: [
    { variants: { states: 3 } },
    { rows: "all", variants: { states: 3, epsilonMoves: 1 } },
  ],
  broken: [
    { spec: { given: given("8th-from-end") }, path: ["given"] },
    { spec: { given: given("keywords"), rows: "all" }, path: ["given"] },
    { spec: { rows: "all", variants: { states: 9 } }, path: ["variants", "states"] },
  ],
  stored: [
    {
      spec: {
        rows: "reachable",
        emptyRow: "required",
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
      answer: {
        rows: [
          { subset: "p", on: ["p q"], start: true, accepting: false, unreachable: false },
          { subset: "p q", on: ["p q r"], start: false, accepting: false, unreachable: false },
          { subset: "p q r", on: ["p q r"], start: false, accepting: false, unreachable: false },
        ],
      },
      score: 1 / 2,
    },
  ],
};
