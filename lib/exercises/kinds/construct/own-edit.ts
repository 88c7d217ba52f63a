import type { Budget } from "../../../automata/budget";
import type { Notation } from "../../../automata/notation";
import { parseRegex } from "../../../automata/regex/parse";
import { printRegex } from "../../../automata/regex/print";
import type { Span } from "../../../automata/regex/syntax";
import { edited, type EditSort, type RegexEdit } from "../../credit/regex-edits";
import { editsTowards } from "../../credit/regex-search";
import { signEdits } from "../../credit/sign-edits";
import type { Note } from "../../feedback";
import { parsed } from "../../language/source";
import { quote } from "../../../text/wording";
import type { WrongAttempt } from "./attempt";
import { ruleDefects } from "./form";
import { countedSymbols } from "./regex-length";

export const STAR_RULE = "A star repeats only the one symbol or bracket just before it.";
export const UNION_RULE =
  "A union splits everything on its two sides, as far as the nearest brackets.";

/** Each names the part and the sort of edit, and leaves the edit itself to the repair level. */
export const HINTS: Readonly<Record<EditSort, (part: string) => string>> = {
  padding: (part) =>
    `${part} needs padding. An expression has to match the whole word, so it must also allow the symbols that may come before or after.`,
  count: (part) => `a count in ${part} is off by one.`,
  "star-scope": (part) => `check what is repeated in ${part}. ${STAR_RULE}`,
  "union-scope": (part) => `check the brackets in ${part}. ${UNION_RULE}`,
  repetition: (part) => `check how often ${part} may occur.`,
  order: (part) => `check the order within ${part}.`,
  symbol: (part) => `${part} is not the right symbol there.`,
  "spare-part": (part) => `check whether ${part} belongs there.`,
  "missing-part": (part) => `something is missing next to ${part}.`,
  "missing-alternative": (part) => `${part} needs one more alternative.`,
  operator: (part) => `check whether the parts of ${part} are alternatives or follow each other.`,
  sign: (part) => `check the signs at ${part}.`,
};

export interface OwnEdit {
  readonly hint: Note;
  readonly repair: Note;
  /** The expression is longer than a stock answer such as `(0+1)*`. */
  readonly isWorked: boolean;
}

/** One edit that makes the student's expression right, and keeps the problem's rules. */
export function ownEdit(
  text: string,
  { view, key, witness, shouldAccept }: WrongAttempt,
  notation: Notation,
  budget: Budget,
): OwnEdit | undefined {
  const { alphabet } = view;
  const setting = { alphabet, dialect: notation.dialect };
  const root = parsed(text, setting);
  const goal = { target: key, witness, wanted: shouldAccept };
  for (const edit of editsTowards(root, goal, budget, signEdits(text, root, setting, budget))) {
    const tree = edited(root, edit);
    const regex = printRegex(tree, notation);
    if (ruleDefects(view, { regex }, notation).length > 0) continue;
    const { sort, span } = edit;
    const part = placed(text, span);
    const piece = pieceText(text, edit, regex, { ...notation, alphabet });
    const change = piece === undefined ? `remove ${part}` : `change ${part} to ${quote(piece)}`;
    const result = piece === regex ? "" : `, which gives ${quote(regex)}`;
    return {
      hint: { code: `edit-${sort}`, message: `One edit would fix it: ${HINTS[sort](part)}`, span },
      repair: { code: "change-part", message: `One edit fixes it: ${change}${result}.`, span },
      isWorked: countedSymbols(root) > alphabet.length,
    };
  }
  return undefined;
}

/** A part in quotes, and where it stands if the text has it more than once. */
export function placed(text: string, span: Span): string {
  const part = text.slice(...span);
  const twice = text.indexOf(part) !== text.lastIndexOf(part);
  return quote(part) + (twice ? ` at character ${[...text.slice(0, span[0])].length + 1}` : "");
}

/** What to type in place of the edit's span: in brackets, unless it reads rightly without. */
export function pieceText(
  text: string,
  { span, piece }: RegexEdit,
  result: string,
  options: Notation & { readonly alphabet: readonly string[] },
): string | undefined {
  if (typeof piece !== "object") return piece;
  const bare = printRegex(piece, options);
  const reading = parseRegex(text.slice(0, span[0]) + bare + text.slice(span[1]), options);
  return reading.ok && printRegex(reading.regex, options) === result ? bare : `(${bare})`;
}
