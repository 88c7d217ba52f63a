// The names alone, so that the methods for grammars load only once one is chosen.
import type { Notation } from "../../../../automata/notation";
import type { Slot } from "../work";
import type { Offer } from "./methods";

type Entry = readonly [id: string, title: string, detail: string];

export function contextFreeOffers(sort: Slot["sort"], { emptyWord: e }: Notation): Offer[] {
  const linear: Entry = ["to-grammar", "Right-linear grammar", "With a variable for each state"];
  const entries: Readonly<Record<Slot["sort"], readonly Entry[]>> = {
    machine: [linear],
    regex: [linear],
    grammar: [
      ["to-pda", "Pushdown automaton", "It guesses a leftmost derivation"],
      ["chomsky", "Chomsky normal form", "Two variables or one terminal in each rule"],
      ["useless", "Remove useless variables", "They are in no derivation of a word"],
      ["empty", `Remove ${e}-rules`, "Only the start may keep one"],
      ["unit", "Remove unit rules", "Such as A → B"],
      ["to-machine", "Finite automaton", "From a right-linear or left-linear grammar"],
      ["cyk", "CYK", "Whether it gives a word, by a table"],
      ["ambiguity", "Search for ambiguity", "A shortest word with two parse trees"],
    ],
    pda: [["to-grammar", "Grammar", "With a variable for each useful triple"]],
    turing: [],
  };
  return entries[sort].map(([id, title, detail]) => ({ id, title, detail, group: "conversion" }));
}
