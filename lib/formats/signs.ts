import { EPSILON } from "../automata/machine";
import { EMPTY_WORD_LETTERS } from "../automata/notation";
import { plainFormOf } from "../automata/regex/look-alikes";
import { symbolRange } from "../automata/symbol-range";
import type { Remarks } from "./remarks";

const EMPTY_WORD = new RegExp(
  `^(?:[${EMPTY_WORD_LETTERS}ɛ𝜀𝜖𝜆]|\\\\(?:var)?epsilon|\\\\[lL]ambda)$`,
  "u",
);

/** In a file, the empty word may also be a look-alike from a PDF, or a command of TeX. */
export function spellsEmptyWord(text: string): boolean {
  return EMPTY_WORD.test(text);
}

/**
 * The symbol that a look-alike such as `𝑥` or a capital epsilon stands for, if the alphabet rules
 * out the look-alike itself. Without an alphabet it stays as it is. Either way, a warning says so.
 */
export function meantSymbol(
  symbol: string,
  alphabet: readonly string[] | undefined,
  remarks: Remarks,
  line: number | undefined,
): string {
  // A legacy encoding leaves a question mark of ε.
  const plain = symbol === "?" ? "ε" : plainFormOf(symbol);
  if (!plain || !/[\p{L}\p{N}]/u.test(plain) || alphabet?.includes(symbol)) return symbol;
  const isEmptyWord = spellsEmptyWord(plain);
  const meant = isEmptyWord ? "the empty word" : `"${plain}"`;
  if (alphabet?.length && (isEmptyWord || alphabet.includes(plain))) {
    remarks.warn(`"${symbol}" is read as ${meant}.`, line);
    return isEmptyWord ? EPSILON : plain;
  }
  const instead = isEmptyWord ? "write ε" : "type it in plain letters";
  remarks.warn(`"${symbol}" is read as a symbol of its own. For ${meant}, ${instead}.`, line);
  return symbol;
}

/** Reads `0-9`, `0…9`, `0..9`, `[0-9]` and `[a-zA-Z_]`. */
export function readRange(text: string): string[] | undefined {
  const [, first, last] = /^(.)\s?(?:[-–…]|\.{2,3})\s?(.)$/u.exec(text) ?? [];
  if (first && last) return symbolRange(first, last);
  const inner = /^\[([^^\\\s,[\]][^\\\s,[\]]*)\]$/u.exec(text)?.[1];
  if (!inner || !/.[-–]./u.test(inner)) return undefined;
  const parts = Array.from(inner.matchAll(/(.)(?:[-–](.))?/gu), ([, from = "", to]) =>
    to === undefined ? [from] : symbolRange(from, to),
  );
  return parts.every((part) => part !== undefined) ? [...new Set(parts.flat())] : undefined;
}

/** Fills the gap in a list such as `0`, `1`, `…`, `9`. A gap that cannot be filled is left. */
export function fillEllipses(items: readonly string[]): string[] {
  return items.flatMap((item, index) => {
    if (item !== "…" && item !== "...") return [item];
    return symbolRange(items[index - 1] ?? "", items[index + 1] ?? "")?.slice(1, -1) ?? [item];
  });
}
