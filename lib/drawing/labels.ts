import { EPSILON } from "../automata/machine";
import {
  DEFAULT_NOTATION,
  EMPTY_WORD_LETTERS,
  showWord,
  type Notation,
} from "../automata/notation";
import { isOrdered, symbolRange } from "../automata/symbol-range";
import { isCleanText } from "../automata/symbols";

const SPACE_SIGN = "␣";
const SHORTEST_RUN = 5;
const EMPTY_WORD = new RegExp(`^(?:[${EMPTY_WORD_LETTERS}]|\\\\?(?:eps|epsilon|lambda))$`);

const codeOf = (symbol: string): number => symbol.codePointAt(0) ?? -1;

/** A symbol for display: neither ε nor a space is ever a blank. */
export function showSymbol(symbol: string, notation: Notation = DEFAULT_NOTATION): string {
  return symbol === " " ? SPACE_SIGN : showWord(symbol, notation);
}

/** The label of an edge: `0,1`, or `ε,+,-`, or `0,…,9`. Spaces separate if a comma is a symbol. */
export function symbolsText(
  symbols: readonly string[],
  notation: Notation = DEFAULT_NOTATION,
): string {
  const runs: string[][] = [];
  let last = EPSILON;
  for (const symbol of symbols.toSorted((a, b) => codeOf(a) - codeOf(b))) {
    const continues = codeOf(symbol) === codeOf(last) + 1 && isOrdered(symbol) && isOrdered(last);
    if (!continues) runs.push([]);
    runs.at(-1)?.push(showSymbol(symbol, notation));
    last = symbol;
  }
  return runs
    .flatMap((run) => (run.length < SHORTEST_RUN ? run : [`${run[0]},…,${run.at(-1)}`]))
    .join(symbols.includes(",") || symbols.includes("…") ? " " : ",");
}

function readToken(token: string, alphabet: readonly string[]): readonly string[] | undefined {
  if (alphabet.includes(token)) return [token];
  if (EMPTY_WORD.test(token)) return [EPSILON];
  if (token === SPACE_SIGN) return [" "];
  if (token === "Σ" && alphabet.length > 0) return alphabet;
  if ([...token].length === 1) return [token];
  const [, first, last] = /^\[?(.)(?:[-–…]|\.{2,3})(.)\]?$/u.exec(token) ?? [];
  return first && last ? symbolRange(first, last) : undefined;
}

type SymbolsReading = { readonly symbols: string[] } | { readonly error: string };

/** Reads a label as people type it: `0,1`, `a b`, `0-9`, `0,…,9`, `eps`, `Σ`. */
export function readSymbols(text: string, alphabet: readonly string[]): SymbolsReading {
  if (!isCleanText(text)) return { error: "That character cannot be a symbol." };
  const commaIsSymbol = alphabet.includes(",") || text.trim() === ",";
  // A Chinese or Japanese keyboard types a wide comma.
  const comma = alphabet.includes("，") ? "," : /[,，]/;
  const tokens = text
    .replace(/(?<=[\p{L}\p{Nd}])[\s,]+(?:…|\.{3})[\s,]+(?=[\p{L}\p{Nd}])/gu, (gap) =>
      gap === " … " && alphabet.includes("…") ? gap : "…",
    )
    .split(/\s+/)
    .flatMap((part) => (part === "," && commaIsSymbol ? [part] : part.split(comma)))
    .filter((token) => token !== "");
  const symbols = new Set<string>();
  for (const token of tokens) {
    const read = readToken(token, alphabet);
    if (!read) {
      const apart = [...new Set(token)].slice(0, 4).join(",");
      return { error: `\`${token}\` is not one symbol. Put commas between symbols: \`${apart}\`.` };
    }
    for (const symbol of read) symbols.add(symbol);
  }
  return { symbols: [...symbols] };
}
