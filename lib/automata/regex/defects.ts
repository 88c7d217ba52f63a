import type { Defect } from "../defect";
import type { Span } from "./syntax";

export interface RegexDefect extends Defect {
  readonly position: number;
  /** The text at fault. It is empty where something is missing. */
  readonly span: Span;
}

/** Stops the parser, which hands the defect back as a value. */
export class Refusal extends Error {
  readonly defect: RegexDefect;

  /** `limit` is the limit that was passed, if the fault is not one of syntax. */
  constructor(
    code: string,
    message: string,
    span: Span,
    readonly limit?: number,
  ) {
    super(message);
    this.defect = { code, message, position: span[0], span };
  }
}

/** Counts characters from 1, as people do, where `position` counts UTF-16 units from 0. */
export function showRegexDefect(text: string, defect: RegexDefect): string {
  return `At character ${[...text.slice(0, defect.position)].length + 1}: ${defect.message}`;
}

/** A character for a message: in quotes, or by its number if it cannot be seen or stored. */
export function showCharacter(character: string): string {
  if (!/[\p{C}\p{Z}\p{M}]/u.test(character) || character === " ") return `"${character}"`;
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}
