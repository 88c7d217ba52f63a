import * as z from "zod";
import type { Defect } from "../../automata/defect";
import type { Form } from "../contract";
import { defectAt, isBlank, type NamedCell } from "../worksheet/cells";
import { reasonViewSchema } from "../word-questions/view";
import { listed, quote } from "../../text/wording";
import { absolute, constantsIn } from "../patterns/evaluate";
import { readPowers, type Power } from "../patterns/powers";
import { attempt, Scanner, type Parsed } from "../patterns/scanner";
import { readTerm, type Term } from "../patterns/term";

const viewSchema = reasonViewSchema.extend({
  alphabet: z.array(z.string()),
  /** The language, taken apart for display. */
  powers: z.array(z.object({ symbol: z.string(), written: z.string() })),
  condition: z.string(),
  /** The word may have groups, as in `(ab)^p`. */
  groups: z.literal(true).optional(),
});
const answerSchema = z.object({ word: z.string(), exponents: z.string() });

export type PumpingView = z.infer<typeof viewSchema>;
export type PumpingAnswer = z.infer<typeof answerSchema>;

export const WORD: NamedCell = { cell: "word", name: "the word" };
export const EXPONENTS: NamedCell = { cell: "exponents", name: "the exponents" };

export const LONGEST_TEXT = 200;
export const MOST_EXPONENTS = 4;
/** Well below the largest p at which a factorial is worked out, so no constant can pose as p. */
const MOST_CONSTANTS = 1000n;

function scannerFor(text: string): Scanner {
  const scanner = new Scanner(text);
  if (text.length <= LONGEST_TEXT) return scanner;
  return scanner.fail(`This may have at most ${LONGEST_TEXT} characters.`, LONGEST_TEXT);
}

function limitConstants(scanner: Scanner, terms: readonly Term[]): void {
  let total = 0n;
  for (const term of terms) {
    for (const value of constantsIn(term)) {
      if (value === "none") scanner.fail("This has no value as a whole number.", term.at);
      total += value === "too large" ? MOST_CONSTANTS + 1n : absolute(value);
      if (total <= MOST_CONSTANTS) continue;
      scanner.fail(
        "The fixed numbers here may add up to 1,000 at most. `p` can be any size.",
        term.at,
      );
    }
  }
}

export function readPumpedWord(
  text: string,
  alphabet: readonly string[],
  groups = false,
): Parsed<Power[]> {
  return attempt(() => {
    const scanner = scannerFor(text);
    scanner.take(/^[sw]\s*=/);
    const powers = readPowers(scanner, ["p"], groups);
    if (!scanner.done) scanner.fail("A word has no condition. Write each power in terms of `p`.");
    for (const { symbol: base, at } of powers) {
      const symbol = [...base].find((each) => !alphabet.includes(each));
      if (symbol === undefined) continue;
      const advice =
        symbol === "p" ? "For a power, write `^p`." : `Use ${listed(alphabet.map(quote))}.`;
      scanner.fail(`${quote(symbol)} is not a symbol here. ${advice}`, at);
    }
    limitConstants(
      scanner,
      powers.map(({ count }) => count),
    );
    return powers;
  });
}

export function readExponents(text: string, names: readonly string[]): Parsed<Term[]> {
  return attempt(() => {
    const scanner = scannerFor(text);
    const terms: Term[] = [];
    do {
      if (terms.length === MOST_EXPONENTS)
        scanner.fail(`Give at most ${MOST_EXPONENTS} exponents.`);
      scanner.take(/^[a-z]\s*=/);
      terms.push(readTerm(scanner, names));
    } while (scanner.take(/^(?:[,;]|or\b|and\b)/) && !scanner.done);
    if (!scanner.done) scanner.fail("Put a comma between exponents.");
    limitConstants(scanner, terms);
    return terms;
  });
}

function fieldDefects(namedCell: NamedCell, text: string, reading: Parsed<unknown>): Defect[] {
  if (isBlank(text)) return [defectAt(namedCell, "empty-answer", "This is still empty.")];
  if (reading.ok) return [];
  const { located, position } = reading.error;
  return [{ ...defectAt(namedCell, "bad-syntax", located), position }];
}

/** `names` are those that an exponent may use. */
export function gameForm(names: readonly string[]): Form<PumpingView, PumpingAnswer> {
  return {
    viewSchema,
    answerSchema,
    blank: () => ({ word: "", exponents: "" }),
    validate: ({ alphabet, groups }, { word, exponents }) => [
      ...fieldDefects(WORD, word, readPumpedWord(word, alphabet, groups)),
      ...fieldDefects(EXPONENTS, exponents, readExponents(exponents, names)),
    ],
  };
}
