import type { Dialect, Notation } from "../notation";
import { isSymbol } from "../symbols";
import { Refusal, type RegexDefect } from "./defects";
import { parseExpression } from "./grammar";
import { enforce, REGEX_LIMITS, type RegexLimits } from "./limits";
import { skipOpening } from "./scan-pasted";
import { Scanner } from "./scanner";
import { copiesOf, foldRegex, type ParsedRegex } from "./syntax";

export interface ParseOptions {
  readonly dialect?: Dialect;
  /** What `Σ`, `.` and `[^a]` range over. If it is given, any other symbol is a defect. */
  readonly alphabet?: readonly string[];
  readonly limits?: Partial<RegexLimits>;
  /** Where a course shows `∪`, a `+` is more likely to be meant as one or more. */
  readonly unionSign?: Notation["unionSign"];
}

export type RegexReading =
  | { readonly ok: true; readonly regex: ParsedRegex; readonly warnings: readonly RegexDefect[] }
  | {
      readonly ok: false;
      readonly defects: readonly RegexDefect[];
      /** Whether the one defect is that a limit was passed. If so, `limit` is its value. */
      readonly overLimit: boolean;
      readonly limit?: number;
    };

/** Names every foreign symbol and unknown operator up to the first fault of syntax. */
export function parseRegex(text: string, options: ParseOptions = {}): RegexReading {
  const limits: RegexLimits = {
    length: options.limits?.length ?? REGEX_LIMITS.length,
    depth: options.limits?.depth ?? REGEX_LIMITS.depth,
    expansion: options.limits?.expansion ?? REGEX_LIMITS.expansion,
  };
  const alphabet = options.alphabet && new Set(options.alphabet.filter(isSymbol));
  const dialect = options.dialect ?? "textbook";
  const scanner = new Scanner(text, dialect, alphabet, limits);
  const reading = scan(scanner, options);
  if (reading.ok || reading.overLimit || !scanner.unions.plus || alphabet?.has("+")) return reading;
  // In `(a|b)+` the plus cannot be union, which leaves one reading.
  const again = new Scanner(text, dialect, alphabet, limits, true);
  const other = scan(again, options);
  return other.ok && again.unions.other ? other : reading;
}

function scan(scanner: Scanner, { unionSign }: ParseOptions): RegexReading {
  const { text, limits, unions } = scanner;
  try {
    checkLength(text, limits);
    skipOpening(scanner);
    const regex = parseExpression(scanner);
    checkSize(regex, limits);
    if (unions.plus && (unions.other || unionSign === "∪")) {
      scanner.at = unions.plus[1];
      scanner.doubt("is read as union, like | and ∪. For one or more, write ^+", unions.plus[0]);
    }
    // What may be misread comes before what is only explained.
    const warnings = scanner.warnings.sort(
      (a, b) => +(a.code === "read-as") - +(b.code === "read-as"),
    );
    if (scanner.defects.length === 0) return { ok: true, regex, warnings };
    return { ok: false, defects: scanner.defects, overLimit: false };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { defect, limit } = error;
    if (limit !== undefined) return { ok: false, defects: [defect], overLimit: true, limit };
    const defects = [...scanner.defects, defect].sort((a, b) => a.position - b.position);
    return { ok: false, defects, overLimit: false };
  }
}

function checkLength(text: string, limits: RegexLimits): void {
  if (text.length <= limits.length) return;
  let count = 0;
  let at = 0;
  for (const character of text) {
    enforce(limits, "length", ++count, [at, text.length]);
    at += character.length;
  }
}

/** Blames the smallest part that is over a limit. */
function checkSize(regex: ParsedRegex, limits: RegexLimits): void {
  foldRegex<{ size: number; stacked: number }, ParsedRegex>(regex, (node, parts) => {
    const inner = parts.reduce((sum, part) => sum + part.size, 0);
    const own = node.kind === "class" ? node.symbols.length : 1;
    const size = own + inner * (node.kind === "repeat" ? Math.max(1, copiesOf(node)) : 1);
    // Only a repetition straight on another deepens the tree without parentheses.
    const stacked =
      parts.reduce((most, part) => Math.max(most, part.stacked), 0) +
      (node.kind === "repeat" && node.body.kind === "repeat" ? 1 : 0);
    enforce(limits, "expansion", size, node.span);
    enforce(limits, "depth", stacked, node.span);
    return { size, stacked };
  });
}
