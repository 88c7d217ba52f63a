import type { Starter } from "../../contract";

export const starters: [Starter, ...Starter[]] = [
  {
    id: "derivation",
    group: "method",
    label: "Derivation",
    detail: "A leftmost or rightmost derivation of a word in your grammar.",
    title: "Derive a word",
    statement: "Look at the word before you choose each rule.",
    spec: () => ({ given: { grammar: "S -> AB\nA -> 0A1 | ε\nB -> 1B | 0" }, word: "0110" }),
  },
  {
    id: "two-trees",
    group: "reason",
    label: "Two parse trees",
    detail: "Students show that your grammar is ambiguous, with your word or their own.",
    title: "An ambiguous grammar",
    statement: "Look for a word in which it is not clear which rule made which symbol.",
    spec: () => ({ ask: "two-trees", given: { grammar: "S -> 0S | S1 | ε" } }),
  },
];
