import { EMPTY_WORD_LETTERS } from "../automata/notation";
import { showRegexDefect } from "../automata/regex/defects";
import { parseRegex } from "../automata/regex/parse";
import { ReadError, refuse, type FoundRegex, type ReadOptions } from "./reading";

const ANY_SIGN = new RegExp(`[*∗+|∪^⁺?(){[${EMPTY_WORD_LETTERS}∅Σ\\\\]`);
/** The number of a question, and what the parser reads though it is spelled in letters. */
const NOT_PROSE =
  /^(?:(?:Q|Question |Problem |Exercise )?\d\d?[a-z]?|Answer)[.:] |\\[a-z]{2,}|\b(?:epsilon|eps|lambda)\b|<\/?sup>/gi;

/**
 * Checks the syntax alone. Foreign symbols and limits are left to whoever uses the expression,
 * as they are for a machine.
 */
export function checkRegex(
  text: string,
  line: () => number | undefined,
  { dialect = "textbook", alphabet }: ReadOptions,
): FoundRegex {
  const parsed = parseRegex(text, { dialect, alphabet });
  const found = parsed.ok ? parsed.warnings : parsed.overLimit ? [] : parsed.defects;
  const remarks = found
    .filter(({ code }) => code !== "foreign-symbol")
    .map((defect) => ({ message: showRegexDefect(text, defect), line: line() }));
  if (!parsed.ok && remarks.length > 0) throw new ReadError(remarks);
  // A space at the end is kept where a backslash makes it a symbol.
  const regex = /\\\s*$/.test(text.slice(-200)) ? text.trimStart() : text.trim();
  return { format: "regex", regex, dialect, warnings: remarks };
}

/** Nearly any line parses as a regular expression, so first rule out what it is likelier to be. */
export function readRegexLine(text: string, line: number, options: ReadOptions): FoundRegex {
  // What is escaped, or in the alphabet, is a symbol beyond doubt.
  const opening = text.trim().slice(0, 5000).replace(NOT_PROSE, "0");
  const known = new Set(options.alphabet);
  const doubtful = Array.from(opening.replace(/\\(?:[a-z]{2,}|.)/gu, "0"), (character) =>
    known.has(character) ? "0" : character,
  ).join("");
  const instead = mistakenFor(doubtful);
  if (instead) refuse(`This looks like ${instead}, not a machine or a regular expression.`, line);

  const found = checkRegex(text, () => line, options);
  const isBare = !ANY_SIGN.test(text);
  const doubt =
    found.regex === "{}"
      ? "This is read as the empty set, not as an empty JSON object."
      : isBare && /[^0\s]/.test(doubtful) && "This is read as a regular expression for one word.";
  return doubt ? { ...found, warnings: [...found.warnings, { message: doubt, line }] } : found;
}

function mistakenFor(text: string): string | undefined {
  if (/^(?:[A-Z][\w']*|<[^<>]+>)\s*(?:->|→|::=)/.test(text)) return "a grammar";
  const hasOperators = /[*∗+|∪(){[]/.test(text);
  if (/^(?:[δ→]|->|\|.*\|$)/.test(text) || (!hasOperators && /\S[\t,;]/.test(text))) {
    return /\p{L}{2},? \p{L}{2}/u.test(text) ? "a sentence" : "one row of a table";
  }
  if (/:\/\/|^www\./.test(text)) return "a link";
  if (/^[\p{L}\d() ]{1,30}(?: ?=|: )/u.test(text)) return "an equation or a caption";
  const hasWords = /(?:^|\s)\p{L}+['’]?\p{L}*[,.:;]?\s+\p{L}{2}|\p{L}{2}\s+[\p{L}\d]/u;
  const letters = new Set(text.toLowerCase().match(/\p{L}/gu));
  const isProse = letters.size > 4 && hasWords.test(text.slice(0, 500));
  return isProse || /[。，！？]/.test(text) ? "a sentence" : undefined;
}
