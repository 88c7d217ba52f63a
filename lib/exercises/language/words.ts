import { EPSILON } from "../../automata/machine";
import { EMPTY_WORD_LETTERS } from "../../automata/notation";

const SIGNS: readonly unknown[] = [...EMPTY_WORD_LETTERS];

export function isEmptyWordSign(text: unknown, alphabet: readonly unknown[]): boolean {
  return SIGNS.includes(text) && !alphabet.includes(text);
}

/** A word as people type it: ε or λ is the empty word, unless it is a symbol of the alphabet. */
export function readWord(text: string, alphabet: readonly string[]): string {
  return isEmptyWordSign(text, alphabet) ? EPSILON : text;
}
