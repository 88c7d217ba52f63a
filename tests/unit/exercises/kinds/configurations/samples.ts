import { ANBN } from "@/tests/support/turing";
import type { KindSamples } from "../../samples";

const given = { turing: ANBN };

export const samples: KindSamples = {
  problems: [
    {
      name: "a short run",
      spec: { given, word: "ab" },
      spoiled: [{ configurations: ["q0 ab", "q1 xb"], accepted: true }],
      malformed: [
        { answer: { configurations: ["ab"] }, code: "bad-configuration" },
        { answer: { configurations: [""] }, code: "empty-answer" },
      ],
    },
  ],
  broken: [
    { spec: { given, word: "abc" }, path: ["word"] },
    { spec: { given, word: "aaaaaabbbbbb" }, path: ["word"] },
    { spec: { given: { turing: { ...ANBN, start: [] } }, word: "ab" }, path: ["given", "turing"] },
  ],
  stored: [
    {
      spec: {
        word: "aaa",
        given: {
          turing: {
            type: "turing",
            alphabet: ["a"],
            states: ["p"],
            start: ["p"],
            accept: [],
            reject: [],
            leftEdge: "none",
            transitions: [{ from: "p", read: ["a"], write: ["x"], move: ["R"], to: "p" }],
          },
        },
      },
      answer: { configurations: ["p aaa", "a p aa", "ax p a", "axx p"], accepted: false },
      score: 2 / 3,
    },
  ],
};
