// Readers of the repetitions that take a number. Each starts just after its first character.
import type { Scanner } from "./scanner";
import { SUPERSCRIPT_DIGITS } from "./signs";
import type { Bounds } from "./syntax";

export const STAR: Bounds = { min: 0, max: null };
export const PLUS: Bounds = { min: 1, max: null };

/** `^3`, `^+` or `^*`, each bare, in LaTeX's braces or in Word's parentheses. */
export function scanPower(scanner: Scanner, start: number, end?: string): Bounds {
  if (scanner.takeAfterSpaces("{")) end ??= "}";
  else if (scanner.takeAfterSpaces("(")) end ??= ")";
  const bounds = exponent(scanner);
  if (!bounds) {
    const message = '"^" must be followed by a whole number or +, as in a^3, a^{3} or a^+.';
    scanner.refuse("bad-exponent", message, start);
  }
  if (end && !scanner.takeAfterSpaces(end)) {
    const message = `This exponent needs a "${end}" straight after it, as in a^{3}.`;
    scanner.refuse("bad-exponent", message, start);
  }
  return bounds;
}

/** `a³`, as pasted from a slide. */
export function scanSuperscript(scanner: Scanner, start: number): Bounds {
  scanner.at = start;
  const count = number(scanner, SUPERSCRIPT_DIGITS)!;
  return { min: count, max: count };
}

/** `{3}`, `{2,}`, `{,5}` or `{2,5}`. */
export function scanCount(scanner: Scanner, start: number): Bounds {
  const min = number(scanner);
  const max = scanner.takeAfterSpaces(",") ? number(scanner) : min;
  if (!scanner.takeAfterSpaces("}") || (min ?? max) === undefined) {
    const message = "Braces must hold a count, as in a{3}, a{2,} or a{2,5}.";
    scanner.refuse("bad-count", message, start);
  }
  if ((min ?? 0) > (max ?? Infinity)) {
    scanner.refuse("bad-count", "The first number of a count must not exceed the second.", start);
  }
  return { min: min ?? 0, max: max ?? null };
}

function exponent(scanner: Scanner): Bounds | undefined {
  scanner.skipSpaces();
  if (scanner.takeMatch(/\\?\+|＋/y)) return PLUS;
  if (scanner.takeMatch(/\\?\*|[∗⋆＊]|\\ast|\\star/y)) return STAR;
  const count = number(scanner);
  return count === undefined ? undefined : { min: count, max: count };
}

/** Stops growing where no limit or budget could allow it anyway, so that it stays finite. */
function number(scanner: Scanner, digits = "0123456789"): number | undefined {
  scanner.skipSpaces();
  let value: number | undefined;
  while (scanner.peek() !== "" && digits.includes(scanner.peek())) {
    value = Math.min((value ?? 0) * 10 + digits.indexOf(scanner.next()), Number.MAX_SAFE_INTEGER);
  }
  return value;
}
