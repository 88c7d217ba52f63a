import type { Notation } from "../../automata/notation";
import type { Rejection } from "../../context-free/parse";
import { listed, quote, quoteWord } from "../../text/wording";

/** How far the word gets. `whose` ends "no word …", as in "of the language". */
export function howFar(
  word: string,
  { reached, expected }: Rejection,
  whose: string,
  notation: Notation,
): string {
  const symbols = [...word];
  const prefix = (length: number): string => quoteWord(symbols.slice(0, length).join(""), notation);
  const next = listed(expected.map(quote), "or");
  if (reached === 0 && expected.length === 0) {
    return word === "" ? `There is no word ${whose}.` : `No word ${whose} has any symbol.`;
  }
  if (word === "") return `Every word ${whose} has at least one symbol.`;
  if (reached === symbols.length) {
    return `A word ${whose} can start with ${prefix(reached)}, but cannot end there: ${next} must follow.`;
  }
  const fact = `No word ${whose} starts with ${prefix(reached + 1)}.`;
  if (reached === 0) return fact;
  return `${fact} After ${prefix(reached)}, ${next ? `only ${next}` : "nothing"} can follow.`;
}
