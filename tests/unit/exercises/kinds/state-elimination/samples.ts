import { given } from "../../worksheet/helpers";
import type { KindSamples } from "../../samples";

const label = { from: "start", to: "2", label: "1*0" };
const first = { remove: "1", labels: [label] };

export const samples: KindSamples = {
  problems: [
    {
      name: "two states",
      spec: { given: given("has-a-0") },
      spoiled: [{ steps: [first] }, { steps: [first, { remove: "2", labels: [] }] }],
      malformed: [
        { answer: { steps: [first, first] }, code: "bad-removal" },
        { answer: { steps: [{ remove: "1", labels: [label, label] }] }, code: "repeated-edge" },
        {
          answer: { steps: [{ remove: "1", labels: [{ ...label, to: "start" }] }] },
          code: "bad-edge",
        },
        {
          answer: { steps: [{ remove: "1", labels: [{ ...label, label: "x" }] }] },
          code: "foreign-symbol",
        },
      ],
      secrets: ["1*0"],
    },
    {
      name: "symbols that are operators too",
      spec: { given: given("decimals") },
      spoiled: [{ steps: [{ remove: "q0", labels: [{ from: "start", to: "q1", label: "\\+" }] }] }],
      malformed: [{ answer: { steps: [] }, code: "empty-answer" }],
    },
  ],
  templates: [{ variants: { states: 3 } }],
  broken: [
    { spec: { given: given("keywords") }, path: ["given"] },
    { spec: { given: { machine: { ...given("has-a-0").machine, accept: [] } } }, path: ["given"] },
  ],
  stored: [
    {
      spec: {
        given: {
          machine: {
            alphabet: ["a", "b"],
            states: ["p", "q"],
            start: ["p"],
            accept: ["q"],
            transitions: [
              ["p", "a", "q"],
              ["q", "b", "p"],
            ],
          },
        },
      },
      answer: {
        steps: [
          {
            remove: "p",
            labels: [
              { from: "start", to: "q", label: "a" },
              { from: "q", to: "q", label: "ab" },
            ],
          },
          { remove: "q", labels: [{ from: "start", to: "accept", label: "a(ab)*" }] },
        ],
      },
      score: 1 / 2,
    },
  ],
};
