import type { Book, Notation } from "../../../../automata/notation";
import { printRegex } from "../../../../automata/regex/print";
import type { Regex } from "../../../../automata/regex/syntax";
import { quote } from "../../../../text/wording";
import type { ConstructView } from "../shapes";
import type { Construction } from "./constructions";

export const CONSTRUCTION_NAMES: Readonly<Record<Construction, string>> = {
  thompson: "Thompson's construction",
  sipser: "Sipser's construction",
  linz: "Linz's construction",
};

const OF_BOOK: Readonly<Record<Book, Construction>> = {
  sipser: "sipser",
  hopcroft: "thompson",
  linz: "linz",
};

/** The construction that the page describes and the solution follows. */
export function shownConstruction(
  { construction, thompson }: ConstructView["rules"],
  { book }: Notation,
): Construction {
  if (construction && construction !== "any") return construction;
  return book && !thompson ? OF_BOOK[book] : "thompson";
}

/** What to do for a part of this kind. */
export function howToBuild(
  kind: Regex["kind"],
  construction: Construction,
  { emptyWord }: Notation,
): string {
  const move = `${emptyWord}-move`;
  const ends = "add a new start and a new accepting state";
  const isSipser = construction === "sipser";
  switch (kind) {
    case "empty-set":
      return isSipser
        ? "make one state, which does not accept"
        : "make two states with no move between them";
    case "empty-word":
      return isSipser
        ? "make one state, which accepts"
        : `make two states with one ${move} between them`;
    case "symbol":
    case "class":
      return "make two states of its own, with one move between them";
    case "union":
      return isSipser
        ? `add a new start state with ${move}s to the starts of the alternatives, whose accepting states all stay`
        : `${ends}, with ${move}s into and out of each alternative`;
    case "concat":
      return {
        thompson: `join the parts in a row with ${move}s`,
        sipser: `add ${move}s from every accepting state of the first part to the start of the second, and let only the second's accept`,
        linz: `${ends}, and join them and the two parts in a row with ${move}s`,
      }[construction];
    case "repeat":
      return {
        thompson: `${ends}, with ${move}s into the inner part, out of it, past it, and from its end back to its start`,
        sipser: `add a new start state that accepts, with ${move}s from it and from every old accepting state to the old start`,
        linz: `${ends}, with ${move}s into the inner part, out of it, and both ways between the two new states`,
      }[construction];
  }
}

export function partInstruction(
  node: Regex,
  construction: Construction,
  notation: Notation,
): string {
  return `For ${quote(printRegex(node, notation))}, ${howToBuild(node.kind, construction, notation)}.`;
}
