import {
  EMPTY_WORD_LETTERS,
  unionSignOf,
  type Dialect,
  type Notation,
} from "../../../automata/notation";
import { parseRegex } from "../../../automata/regex/parse";
import { printRegex } from "../../../automata/regex/print";
import { SUPERSCRIPT_DIGITS } from "../../../automata/regex/signs";
import type { Regex } from "../../../automata/regex/syntax";
import { doubts } from "../../language/source";
import { quote } from "../../../text/wording";
import { ClaimError, type Scope } from "./claim";

const SUPERSCRIPTS = new RegExp(`(?<!\\\\)[${SUPERSCRIPT_DIGITS}]+`, "g");
const EMPTY_WORDS = new RegExp(`(?<!\\\\)[${EMPTY_WORD_LETTERS}]`, "g");
const FINITE_SET = /(?<![\\^])\{([^{}]*[^{}\s][^{}]*)\}/g;

/** In the textbook dialect a claim may also write `∅⁰` and `{00, 000}*`, as books do. */
export function plainRegex(text: string, dialect: Dialect): string {
  if (dialect !== "textbook") return text;
  return text
    .replace(FINITE_SET, (_, words: string) => `(${words.replace(/(?<!\\),\s*/g, "+")})`)
    .replace(SUPERSCRIPTS, (digits) => `^{${digits.normalize("NFKC")}}`);
}

export function readExpression(text: string, { alphabet, variables, dialect }: Scope): Regex {
  const plain = plainRegex(text, dialect);
  const reading = parseRegex(plain, { dialect, alphabet: [...alphabet, ...variables] });
  const [defect] = reading.ok ? doubts(plain, reading.warnings) : reading.defects;
  if (reading.ok && !defect) return reading.regex;
  throw new ClaimError(`In ${quote(text)}: ${defect?.message}`);
}

/**
 * The author's own text in the course's signs, if that reads back the same. Printing would drop
 * the very brackets that a claim about precedence is about, so it comes last.
 */
export function showExpression(
  { regex, text }: { regex: Regex; text: string },
  scope: Scope,
  notation: Notation,
): string {
  const { dialect, emptyWord } = notation;
  const printed = printRegex(regex, notation);
  const written =
    dialect === scope.dialect
      ? text
      : plainRegex(text, scope.dialect).replace(/(?<!\\)\+/g, dialect === "posix" ? "|" : "⁺");
  const own = written
    .replace(EMPTY_WORDS, emptyWord)
    .replace(/(?<![\\^{])\+/g, dialect === "posix" ? "+" : unionSignOf(notation));
  const alphabet = [...scope.alphabet, ...scope.variables];
  const again = parseRegex(plainRegex(own, dialect), { dialect, alphabet });
  return again.ok && printRegex(again.regex, notation) === printed ? own : printed;
}
