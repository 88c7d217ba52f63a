import type { Starter } from "../../contract";

export const starter: Starter = {
  id: "context-free-pumping",
  group: "reason",
  label: "Context-free pumping",
  detail: "A word and exponents that beat every split into five parts.",
  title: "Not a context-free language",
  statement: "Choose a word that no split can survive.",
  spec: () => ({ language: "a^n b^n a^n", key: { word: "a^p b^p a^p", exponents: "2" } }),
};
