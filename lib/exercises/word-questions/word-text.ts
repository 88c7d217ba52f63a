import type { Defect } from "../../automata/defect";
import { EPSILON } from "../../automata/machine";
import { EMPTY_WORD_SIGNS, type Notation } from "../../automata/notation";
import { isSpace } from "../../automata/regex/signs";
import { isEmptyWordSign } from "../language/words";
import { defectAt, type NamedCell } from "../worksheet/cells";
import { listed, quote } from "../../text/wording";

export const LONGEST_WORD = 200;

const SPELLED_EMPTY = ['""', "\\epsilon", "\\varepsilon", "\\lambda"];

/**
 * The word in a field, or `undefined` for a blank, which is no answer rather than the empty word.
 * Spaces and ε are dropped, unless they are symbols.
 */
export function wordIn(text: string | undefined, alphabet: readonly string[]): string | undefined {
  const typed = [...(text ?? "")].filter((sign) => alphabet.includes(sign) || !isSpace(sign));
  if (typed.length === 0) return undefined;
  const isWord = typed.every((sign) => alphabet.includes(sign));
  if (!isWord && SPELLED_EMPTY.includes(typed.join(""))) return EPSILON;
  return typed.filter((sign) => !isEmptyWordSign(sign, alphabet)).join("");
}

/** The course's sign for the empty word, or another if that one is a symbol. */
function emptyWordSign(alphabet: readonly string[], notation: Notation): string {
  const signs = [notation.emptyWord, ...EMPTY_WORD_SIGNS];
  return signs.find((sign) => !alphabet.includes(sign)) ?? '""';
}

export function writeWord(word: string, alphabet: readonly string[], notation: Notation): string {
  return word === EPSILON ? emptyWordSign(alphabet, notation) : word;
}

/** Why this is not a word that a field can hold. */
export function wordFault(word: string, alphabet: readonly string[]): Defect | undefined {
  const symbols = [...word];
  if (symbols.length > LONGEST_WORD) {
    return { code: "too-long", message: `A word may have at most ${LONGEST_WORD} symbols.` };
  }
  const foreign = symbols.find((symbol) => !alphabet.includes(symbol));
  if (foreign === undefined) return undefined;
  const advice =
    foreign === "∅"
      ? "It is the empty language, which is not a word."
      : alphabet.length > 0 && `Write out one word, using ${listed(alphabet.map(quote))}.`;
  const message = `${quote(foreign)} is not a symbol here. ${advice || "Only the empty word has none."}`;
  return { code: "foreign-symbol", message };
}

export function wordDefects(
  namedCell: NamedCell,
  text: string | undefined,
  alphabet: readonly string[],
): Defect[] {
  const fault = wordFault(wordIn(text, alphabet) ?? EPSILON, alphabet);
  return fault ? [defectAt(namedCell, fault.code, fault.message)] : [];
}

/** The defects of fields that must all hold different words. */
export function wordListDefects(
  fields: readonly { namedCell: NamedCell; text: string | undefined }[],
  alphabet: readonly string[],
): Defect[] {
  const words = fields.map(({ text }) => wordIn(text, alphabet));
  return fields.flatMap(({ namedCell, text }, i) => {
    const defects = wordDefects(namedCell, text, alphabet);
    const first = words.indexOf(words[i]);
    if (defects.length > 0 || words[i] === undefined || first === i) return defects;
    return [
      defectAt(namedCell, "repeated-word", `This is the same as ${fields[first]!.namedCell.name}.`),
    ];
  });
}

export function wordsInstruction(alphabet: readonly string[], notation: Notation): string {
  return `Words are made of ${listed(alphabet.map(quote))}. Write ${quote(emptyWordSign(alphabet, notation))} for the empty word: a blank is no answer.`;
}
