import type { Budget } from "../../automata/budget";
import { primeFrom } from "./primes";
import { namesIn, partsOf, type Operator, type Term } from "./term";

/** "none": the term divides by zero, or takes a power or factorial that is no whole number. */
export type Value = bigint | "none" | "too large";

/** Enough for the factorial below. */
const MOST_BITS = 24_000;
const LARGEST_FACTORIAL = 2200n;
const LARGEST_PRIME = 2n ** 512n;
const BITS_PER_STEP = 16;
const MULTIPLYING_PASSES = 10;

function bitsOf(value: bigint): number {
  return value.toString(16).length * 4;
}

/** What one operation on a number of this size costs. */
export function stepsFor(value: bigint): number {
  return Math.ceil(bitsOf(value) / BITS_PER_STEP);
}

export function evaluate(
  term: Term,
  values: Readonly<Record<string, bigint>>,
  budget?: Budget,
): Value {
  if (term.is === "number") return term.value;
  if (term.is === "name") return values[term.name]!;
  const parts = partsOf(term).map((part) => evaluate(part, values, budget));
  const fault = parts.find((part) => typeof part === "string");
  if (fault) return fault;
  const value = operate(term.is, parts as [bigint, bigint], budget);
  const passes = "*^!".includes(term.is) ? MULTIPLYING_PASSES : 1;
  if (typeof value === "bigint") budget?.spend(passes * stepsFor(value));
  return value;
}

/** Division rounds down. */
function operate(
  operator: Operator | "!" | "prime",
  [a, b]: [bigint, bigint],
  budget?: Budget,
): Value {
  switch (operator) {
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
    case "prime":
      return a > LARGEST_PRIME ? "too large" : primeFrom(a, budget);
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
  if (!("left" in term)) return term;
  return { ...term, left: settled(term.left, values), right: settled(term.right, values) };
}
