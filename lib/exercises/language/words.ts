import { EPSILON } from "../../automata/machine";

const SIGNS: readonly unknown[] = ["ε", "ϵ", "λ", "Λ"];

export function isEmptyWordSign(text: unknown, alphabet: readonly unknown[]): boolean {
  return SIGNS.includes(text) && !alphabet.includes(text);
}

/** A word as people type it: ε or λ is the empty word, unless it is a symbol of the alphabet. */
export function readWord(text: string, alphabet: readonly string[]): string {
  return isEmptyWordSign(text, alphabet) ? EPSILON : text;
}
