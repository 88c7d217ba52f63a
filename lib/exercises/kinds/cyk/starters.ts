import type { Starter } from "../../contract";

export const starter: Starter = {
  id: "cyk",
  group: "method",
  label: "CYK table",
  detail: "The variables that derive each stretch of a word, in a grammar in Chomsky normal form.",
  title: "Parse with a table",
  statement: "Work from the short stretches to the long ones.",
  spec: () => ({ given: { grammar: "S -> AB | SA\nA -> AA | 0\nB -> BS | 1" }, word: "0010" }),
};
