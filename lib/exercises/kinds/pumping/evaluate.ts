import { namesIn, partsOf, type Term } from "./term";

/** "none": the term divides by zero, or takes a power or factorial that is no whole number. */
export type Value = bigint | "none" | "too large";

/** Enough for the factorial below. */
const MOST_BITS = 24_000;
const LARGEST_FACTORIAL = 2200n;

export function bitsOf(value: bigint): number {
  return value.toString(16).length * 4;
}

/** Division rounds down. */
export function evaluate(term: Term, values: Readonly<Record<string, bigint>>): Value {
  if (term.is === "number") return term.value;
  if (term.is === "name") return values[term.name]!;
  const parts = partsOf(term).map((part) => evaluate(part, values));
  const fault = parts.find((part) => typeof part === "string");
  if (fault) return fault;
  const [a, b] = parts as [bigint, bigint];
  switch (term.is) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return bitsOf(a) + bitsOf(b) > MOST_BITS ? "too large" : a * b;
    case "/":
      return b === 0n ? "none" : floorDivide(a, b);
    case "^":
      if (b < 0n) return "none";
      if (a * a <= 1n) return b === 0n ? 1n : a ** (2n - (b % 2n));
      return BigInt(a.toString(2).length) * b > MOST_BITS ? "too large" : a ** b;
    case "!":
      if (a < 0n) return "none";
      return a > LARGEST_FACTORIAL ? "too large" : productOf(1n, a);
  }
}

export function floorDivide(a: bigint, b: bigint): bigint {
  return a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n);
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** By halves, so that few of the multiplications are of long numbers. */
function productOf(from: bigint, to: bigint): bigint {
  if (from >= to) return from === to ? from : 1n;
  const middle = (from + to) / 2n;
  return productOf(from, middle) * productOf(middle + 1n, to);
}

/** The values of the largest parts of the term that use no name. */
export function constantsIn(term: Term): Value[] {
  return namesIn(term).length === 0 ? [evaluate(term, {})] : partsOf(term).flatMap(constantsIn);
}

/** The term with those of its parts worked out that need only these values. */
export function settled(term: Term, values: Readonly<Record<string, bigint>>): Term {
  if (namesIn(term).every((name) => name in values)) {
    const value = evaluate(term, values);
    return typeof value === "bigint" ? { is: "number", value, at: term.at } : term;
  }
  if (term.is === "!" || !("left" in term)) return term;
  return { ...term, left: settled(term.left, values), right: settled(term.right, values) };
}
