import { isSymbol } from "../../automata/symbols";

// A JFLAP file has no alphabet. Where that would lose something (a symbol that no arrow reads, or
// a λ that is a letter), a comment keeps it. JFLAP skips comments.

export function alphabetComment(alphabet: readonly string[]): string {
  const points = alphabet.map((symbol) => symbol.codePointAt(0)!.toString(16).padStart(4, "0"));
  return `<!--Alphabet: ${points.map((point) => `U+${point.toUpperCase()}`).join(" ")}-->`;
}

export function commentedAlphabet(xml: string): string[] {
  const list = /<!--Alphabet: ([U+\dA-F ]*)-->/.exec(xml)?.[1] ?? "";
  return Array.from(list.matchAll(/U\+((?:10|[\dA-F])?[\dA-F]{4})/g), ([, hex = ""]) =>
    String.fromCodePoint(parseInt(hex, 16)),
  ).filter(isSymbol);
}
