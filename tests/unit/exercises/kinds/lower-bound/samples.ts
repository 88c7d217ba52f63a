import type { KindSamples } from "../../samples";

const secondFromEnd = { key: { regex: "(0+1)*1(0+1)" }, states: 4 };

export const samples: KindSamples = {
  problems: [
    {
      name: "the second symbol from the end",
      spec: secondFromEnd,
      spoiled: [{ words: ["00", "01", "10", "110"] }, { words: ["ε"] }],
      malformed: [
        { answer: { words: [" "] }, code: "empty-answer" },
        { answer: { words: ["ε", "λ"] }, code: "repeated-word" },
        { answer: { words: ["∅"] }, code: "foreign-symbol" },
        { answer: { words: ["0", "1", "00", "01", "10"] }, code: "extra-cells" },
      ],
      secrets: ["(0+1)", "transitions"],
    },
    {
      name: "a bound below the best, with a dead state",
      spec: { given: { regex: "ab+aabb" }, states: 3 },
      spoiled: [{ words: ["b", "ba", "a"] }],
      malformed: [],
    },
  ],
  templates: [{ variants: { family: "nth-from-end", size: [2, 3] } }],
  broken: [
    { spec: { ...secondFromEnd, states: 5 }, path: ["states"] },
    { spec: { key: secondFromEnd.key }, path: [] },
    { spec: { variants: { family: "nth-from-end", size: [2, 7] } }, path: ["variants", "size"] },
  ],
  stored: [
    {
      spec: {
        key: { regex: "(0+1)*1(0+1)(0+1)" },
        dialect: "textbook",
        examples: { accept: [], reject: [] },
        states: 8,
      },
      answer: { words: ["000", "001", "010", "011", "100", "101", "110", "ε"] },
      score: 0.5,
    },
  ],
};
