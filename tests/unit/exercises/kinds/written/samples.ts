import type { KindSamples } from "../../samples";

const row = { title: "The construction", points: 2, details: "Swaps the accepting states." };
const spec = { rubric: [row], modelAnswer: "Take a complete DFA, and let $F' = Q - F$." };

export const samples: KindSamples = {
  problems: [
    {
      name: "closure under complement",
      spec,
      spoiled: [{ text: "It is obvious." }],
      malformed: [
        { answer: { text: " \n" }, code: "empty-answer" },
        { answer: { text: "x".repeat(20_001) }, code: "too-long" },
      ],
      secrets: ["Swaps", "complete DFA"],
    },
  ],
  broken: [
    { spec: { ...spec, rubric: [] }, path: ["rubric"] },
    { spec: { ...spec, rubric: [row, row] }, path: ["rubric", 1, "title"] },
  ],
  stored: [
    {
      spec: { rubric: [{ title: "The idea", points: 1 }], modelAnswer: "By induction." },
      answer: { text: "By *induction* on $|w|$." },
      score: "staff",
    },
  ],
};
