export const PROOF = {
  title: "Complements",
  statement: "Prove that the complement of a regular language $L$ is regular.",
  kind: "written",
  spec: {
    rubric: [
      { title: "The construction", points: 3, details: "Adds any missing dead state first." },
      { title: "Why it works", points: 1, details: "Says that a word has exactly one run." },
    ],
    modelAnswer: "Take a complete DFA for $L$, and let $F' = Q - F$.",
  },
  points: 8,
};
