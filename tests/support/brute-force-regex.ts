// The oracle for expressions: straight from the definitions, and sharing no code with lib.
import type { Regex } from "@/lib/automata/regex/syntax";
import { wordsUpTo } from "./brute-force";

export function bruteMatches(regex: Regex, word: string): boolean {
  const symbols = [...word];
  return ends(regex, symbols, new Set([0])).has(symbols.length);
}

export function bruteRegexLanguage(
  regex: Regex,
  maxLength: number,
  alphabet: readonly string[] = ["a", "b"],
): string[] {
  return wordsUpTo(alphabet, maxLength).filter((word) => bruteMatches(regex, word));
}

/** Where a match can end, if it begins at one of the starts. */
function ends(regex: Regex, word: string[], starts: Set<number>): Set<number> {
  if (starts.size === 0) return starts;
  const past = (symbols: readonly string[]) =>
    new Set([...starts].filter((at) => symbols.includes(word[at]!)).map((at) => at + 1));
  switch (regex.kind) {
    case "empty-set":
      return new Set();
    case "empty-word":
      return starts;
    case "symbol":
      return past([regex.symbol]);
    case "class":
      return past(regex.symbols);
    case "union":
      return new Set(regex.parts.flatMap((part) => [...ends(part, word, starts)]));
    case "concat":
      return regex.parts.reduce((reached, part) => ends(part, word, reached), starts);
    case "repeat": {
      let reached = starts;
      for (let count = 0; count < regex.min; count++) reached = ends(regex.body, word, reached);
      const all = new Set(reached);
      for (let count = regex.min; count < (regex.max ?? Infinity) && reached.size > 0; count++) {
        reached = new Set([...ends(regex.body, word, reached)].filter((at) => !all.has(at)));
        for (const at of reached) all.add(at);
      }
      return all;
    }
  }
}
