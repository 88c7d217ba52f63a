import { LimitError } from "../budget";
import type { Machine } from "../machine";
import { type RegexDefect, showRegexDefect } from "./defects";
import { type ParseOptions, parseRegex } from "./parse";
import { thompson, type ThompsonOptions } from "./thompson";

/** The text is not a regular expression. The message gives each position and cause. */
export class RegexError extends Error {
  override readonly name = "RegexError";

  constructor(
    text: string,
    readonly defects: readonly RegexDefect[],
  ) {
    super(defects.map((defect) => showRegexDefect(text, defect)).join("\n"));
  }
}

/** The ε-NFA of an expression. Throws `RegexError` or `LimitError`. */
export function fromRegex(text: string, options: ParseOptions & ThompsonOptions = {}): Machine {
  const reading = parseRegex(text, options);
  if (reading.ok) return thompson(reading.regex, options);
  if (reading.limit === undefined) throw new RegexError(text, reading.defects);
  throw new LimitError(reading.defects[0]!.message, reading.limit);
}
