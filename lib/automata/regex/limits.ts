import { Refusal } from "./defects";
import type { Span } from "./syntax";

export interface RegexLimits {
  /** Characters in the text. */
  readonly length: number;
  /** Parentheses inside parentheses; also repetitions of repetitions. */
  readonly depth: number;
  /** Symbols and operators, once every power and class is written out. */
  readonly expansion: number;
}

export const REGEX_LIMITS: RegexLimits = { length: 10_000, depth: 200, expansion: 100_000 };

const REFUSALS: Record<keyof RegexLimits, (limit: string) => [code: string, message: string]> = {
  length: (limit) => [
    "regex-too-long",
    `The expression is longer than the limit of ${limit} characters.`,
  ],
  depth: (limit) => [
    "regex-too-deep",
    `The expression is nested deeper than the limit of ${limit} levels.`,
  ],
  expansion: (limit) => [
    "regex-too-large",
    `With its powers and classes written out, the expression is over the limit of ${limit} ` +
      "symbols and operators.",
  ],
};

export function enforce(
  limits: RegexLimits,
  name: keyof RegexLimits,
  amount: number,
  span: Span,
): void {
  const limit = limits[name];
  if (amount <= limit) return;
  throw new Refusal(...REFUSALS[name](limit.toLocaleString("en-US")), span, limit);
}
