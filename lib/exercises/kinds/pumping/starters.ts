import type { Starter } from "../../contract";

export const starter: Starter = {
  id: "pumping",
  group: "reason",
  label: "Pumping lemma",
  detail: "A word and exponents that beat every split.",
  title: "Not a regular language",
  statement: "Choose a word that no split can survive.",
  spec: () => ({ language: "a^n b a^n", key: { word: "a^p b a^p", exponents: "0" } }),
};
