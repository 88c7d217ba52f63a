// What each character means in each dialect. The parser and the printer both read it from here.
import { EMPTY_WORD_LETTERS, type Dialect } from "../notation";

export type Sign =
  | "open"
  | "close"
  | "union"
  | "dot"
  | "star"
  | "plus"
  | "optional"
  | "power"
  | "count"
  | "class"
  | "any"
  | "empty-word"
  | "empty-set"
  | "escape";

function byCharacter<Value>(rows: [characters: string, Value][]): ReadonlyMap<string, Value> {
  return new Map(rows.flatMap(([characters, value]) => [...characters].map((c) => [c, value])));
}

const COMMON_SIGNS: [string, Sign][] = [
  ["(", "open"],
  [")", "close"],
  ["|", "union"],
  ["*", "star"],
  [EMPTY_WORD_LETTERS, "empty-word"],
  ["∅", "empty-set"],
  ["\\", "escape"],
];

export const SIGNS: Record<Dialect, ReadonlyMap<string, Sign>> = {
  textbook: byCharacter([
    ...COMMON_SIGNS,
    ["+∪", "union"],
    [".·∘", "dot"],
    ["∗", "star"],
    ["⁺", "plus"],
    ["^", "power"],
    ["øΦ", "empty-set"],
    ["Σ", "any"],
  ]),
  posix: byCharacter([
    ...COMMON_SIGNS,
    ["+", "plus"],
    ["?", "optional"],
    ["{", "count"],
    ["[", "class"],
    [".", "any"],
  ]),
};

/** What a sign means that was spelled another way, as `\cup` is. Every dialect has it then. */
export function signOf(character: string, dialect: Dialect): Sign | undefined {
  return SIGNS[dialect].get(character) ?? SIGNS.textbook.get(character);
}

/** Each at the index of its value. */
export const SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const COMMON_ADVICE: [string, string][] = [
  ["ɛ∊∈Ɛ𝜀𝜖𝛆𝜆𝛌", "For the empty word write ε or ()."],
  ["Ø⌀φϕ𝜙", "For the empty set write ∅ or \\emptyset."],
  ["⋆✱＊", "For a star write *."],
  ["⋅•×", "For concatenation write the parts side by side."],
  ["∣｜＋∨⋃", "For union write |."],
  ["（）", "For grouping write ( and )."],
  ["∩¬", "Regular expressions have no intersection or complement."],
  ["…", "Write every symbol out."],
  ["ⁿ", "An exponent must be a number."],
];

/** Characters that mean nothing in the dialect, but that people rarely intend as symbols. */
const ADVICE: Record<Dialect, ReadonlyMap<string, string>> = {
  textbook: byCharacter([
    ...COMMON_ADVICE,
    ["?", "For an optional part write (ε+a)."],
    ["[]{}", "Group with ( and ), and write a choice of symbols as (a+b)."],
    ["∑", "For any symbol write the Greek letter Σ."],
    [SUPERSCRIPT_DIGITS, "For a power write a^3."],
  ]),
  posix: byCharacter([
    ...COMMON_ADVICE,
    ["^$", "An expression always describes whole words, so it needs no ^ or $; a power is a{3}."],
    ["]}", "No bracket is open here."],
    ["∪", "For union write |."],
    ["·∘", "For concatenation write the parts side by side."],
    ["∗", "For a star write *."],
    ["⁺", "For one or more write a+."],
    ["øΦ", "For the empty set write ∅ or \\emptyset."],
    ["Σ∑", "For any symbol write a dot."],
    [SUPERSCRIPT_DIGITS, "For a power write a{3}."],
  ]),
};

/** Spaces of every width, and the invisible marks that come along with pasted text. */
export function isSpace(character: string): boolean {
  return /[\s\p{Cf}]/u.test(character);
}

/** Why a character is a symbol only if it is escaped or in the alphabet, if that is so. */
export function adviceOn(character: string, dialect: Dialect): string | undefined {
  if (/\p{M}/u.test(character)) return "It joins the character before it, but a symbol is one.";
  if (/[\p{Cc}\ufffd]/u.test(character)) return "It may have come from copying and pasting.";
  return ADVICE[dialect].get(character);
}

/** The symbol as it must be written for the dialect to read it as itself, with any alphabet. */
export function escapeSymbol(symbol: string, dialect: Dialect = "textbook"): string {
  const special = SIGNS[dialect].has(symbol) || isSpace(symbol) || adviceOn(symbol, dialect);
  return special ? `\\${symbol}` : symbol;
}
