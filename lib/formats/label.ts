import { quote } from "../automata/defect-list";
import { EPSILON } from "../automata/machine";
import { EMPTY_WORD_LETTERS } from "../automata/notation";
import { isSymbol } from "../automata/symbols";
import type { Remarks } from "./remarks";
import { fillEllipses, meantSymbol, readRange, spellsEmptyWord } from "./signs";

/** The largest label of any use is a list of every symbol. */
const LONGEST_LABEL = 2000;
const TWO_READINGS = new RegExp(`[-,\\s[${EMPTY_WORD_LETTERS}]`);

/**
 * The words that an edge's label stands for. JFLAP reads a label letter by letter, but people mean
 * something else by `0,1`, `0 `, `[0-9]` and a typed `λ`. Their meaning wins, unless the character
 * is in the exercise's alphabet. Either way, a warning says which reading was taken.
 */
export function readLabel(
  label: string,
  alphabet: readonly string[],
  remarks: Remarks,
  line: () => number | undefined,
): string[] {
  const say = (reading: string): void =>
    remarks.warn(`The label ${quote(label)} ${reading}.`, line());
  const leaveOut = (fault: string): string[] => {
    remarks.unfinished(`The label ${quote(label)} ${fault}.`, line(), "The arrow is left out.");
    return [];
  };
  if (label === " " && !alphabet.includes(" ")) say("is read as a space, not as the empty word");
  if (label === "" || label === "?") return [label];
  if (isSymbol(label) && !spellsEmptyWord(label))
    return [meantSymbol(label, alphabet, remarks, line())];
  if (label.length > LONGEST_LABEL) return leaveOut(`is over the limit of 2,000 characters`);

  const parts = partsOf(label, alphabet);
  if (parts.some((part) => /\s/.test(part)) && !alphabet.includes(" ")) {
    return leaveOut("has a space inside it. Write a,b for a or b, and ab for a then b");
  }
  const words = [...new Set(parts.flatMap((part) => wordsOf(part, alphabet)))];
  remarks.expand([...words.join("")].length, line());
  const signs = [...label].filter((sign) => TWO_READINGS.test(sign) && alphabet.includes(sign));
  const because =
    signs.length > 0 && words[0] === label ? `, since ${quote(signs[0])} is in the alphabet` : "";
  say(`is read as ${describe(words)}${because}`);
  return words;
}

function partsOf(label: string, alphabet: readonly string[]): string[] {
  const trim = (text: string): string =>
    (alphabet.includes(" ") ? text : text.trim()).replace(/[\u200b\ufeff]/g, "").normalize();
  const listed = label.split(",").map(trim);
  const filled = listed.filter((part) => part !== "");
  return alphabet.includes(",") || filled.length === 0 ? [trim(label)] : fillEllipses(filled);
}

function wordsOf(part: string, alphabet: readonly string[]): string[] {
  if (alphabet.includes(part)) return [part];
  if (spellsEmptyWord(part)) return [EPSILON];
  const isForeign = alphabet.length > 0 && [...part].some((symbol) => !alphabet.includes(symbol));
  if (isForeign && /^(?:eps|epsilon|lambda)$/i.test(part)) return [EPSILON];
  // The sign that makes a range is its bracket, or else its dash or dots.
  const sign = part.startsWith("[") ? "[" : ([...part][1] ?? "");
  return (alphabet.includes(sign) ? undefined : readRange(part)) ?? [part];
}

function describe(words: readonly string[]): string {
  const shown = words.map((word) => {
    if (word === EPSILON) return "the empty word";
    if (isSymbol(word)) return words.length > 1 ? quote(word) : `the symbol ${quote(word)}`;
    return `the word ${quote(word)}, one symbol after another`;
  });
  if (shown.length <= 4) return shown.join(" or ");
  return `any of ${shown[0]}, ${shown[1]}, … ${shown.at(-1)}`;
}
