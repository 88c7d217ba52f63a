import type { Budget } from "../../automata/budget";
import { absolute, floorDivide } from "./evaluate";

/** `[c, a, b, …]` is c + a·x₁ + b·x₂ + …. All the forms of one system have the same length. */
export type Linear = readonly bigint[];

/** Forms that must be 0, and forms that must be at least 0. */
export interface System {
  readonly zero: readonly Linear[];
  readonly atLeastZero: readonly Linear[];
}

/** A bigint, in steps. */
const NUMBER_STEPS = 6;

/** m·a + n·b. */
export function combined(m: bigint, a: Linear, n: bigint, b: Linear): Linear {
  return a.map((value, i) => m * value + n * b[i]!);
}

export function shifted(form: Linear, by: bigint): Linear {
  return form.with(0, form[0]! + by);
}

export function variableAt(index: number, variables: readonly string[]): Linear {
  return [0n, ...variables.map((_, i) => (i === index ? 1n : 0n))];
}

export function solvableWith(cases: readonly System[], known: System, budget: Budget): boolean {
  return cases.some((system) => solvable(together(known, system), budget));
}

export function together(a: System, b: System): System {
  return { zero: [...a.zero, ...b.zero], atLeastZero: [...a.atLeastZero, ...b.atLeastZero] };
}

export function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? absolute(a) : gcd(b, a % b);
}

function divisorOf(form: Linear): bigint {
  return form.slice(1).reduce(gcd, 0n);
}

/**
 * Whether whole numbers satisfy the system, by Pugh's Omega test. It is exact, and its work does
 * not grow with the constants, which can be as large as p!. It can be exponential in the variables.
 */
export function solvable({ zero, atLeastZero }: System, budget: Budget): boolean {
  const width = (zero[0] ?? atLeastZero[0])?.length ?? 0;
  budget.spend(NUMBER_STEPS * (1 + width * (zero.length + atLeastZero.length)));
  const [equation, ...others] = zero;
  if (!equation) return inequalitiesSolvable(atLeastZero, budget);
  const divisor = divisorOf(equation);
  if (divisor === 0n ? equation[0] !== 0n : equation[0]! % divisor !== 0n) return false;
  if (divisor === 0n) return solvable({ zero: others, atLeastZero }, budget);

  const reduced = equation.map((value) => value / divisor);
  const sizes = reduced.map((value, i) => (i === 0 ? 0n : absolute(value)));
  const least = sizes.filter((size) => size > 0n).reduce((a, b) => (b < a ? b : a));
  const x = sizes.indexOf(least);
  // A coefficient of ±1 gives the variable's value. Otherwise it is changed for a new variable,
  // which leaves the other coefficients as remainders, as in Euclid's algorithm.
  const quotients = reduced.map((value, i) => (i === x && least > 1n ? 0n : value / reduced[x]!));
  const substitute = (form: Linear): Linear => combined(1n, form, -form[x]!, quotients);
  const equations = least === 1n ? others : [reduced, ...others];
  return solvable(
    { zero: equations.map(substitute), atLeastZero: atLeastZero.map(substitute) },
    budget,
  );
}

function inequalitiesSolvable(given: readonly Linear[], budget: Budget): boolean {
  const forms: Linear[] = [];
  for (const form of given) {
    const divisor = divisorOf(form);
    if (divisor > 0n) forms.push(form.map((value) => floorDivide(value, divisor)));
    else if (form[0]! < 0n) return false;
  }
  if (forms.length === 0) return true;

  const x = forms[0]!.findIndex((value, i) => i > 0 && value !== 0n);
  const lower = forms.filter((form) => form[x]! > 0n);
  const upper = forms.filter((form) => form[x]! < 0n);
  const rest = forms.filter((form) => form[x] === 0n);
  budget.spend(NUMBER_STEPS * lower.length * upper.length * forms[0]!.length);
  // The real shadow has room for some x between each two bounds, and the dark one for a whole x.
  const shadow = (dark: boolean): boolean => {
    const pairs = lower.flatMap((low) =>
      upper.map((high) => {
        const [a, b] = [low[x]!, -high[x]!];
        return shifted(combined(b, low, a, high), dark ? -(a - 1n) * (b - 1n) : 0n);
      }),
    );
    return solvable({ zero: [], atLeastZero: [...rest, ...pairs] }, budget);
  };
  if (shadow(true)) return true;
  const exact = lower.every((form) => form[x] === 1n) || upper.every((form) => form[x] === -1n);
  if (exact || !shadow(false)) return false;

  // Any solution that is left lies close to a lower bound.
  const steepest = upper.map((form) => -form[x]!).reduce((a, b) => (b > a ? b : a));
  return lower.some((low) => {
    const reach = (low[x]! * steepest - low[x]! - steepest) / steepest;
    for (let gap = 0n; gap <= reach; gap++) {
      if (solvable({ zero: [shifted(low, -gap)], atLeastZero: forms }, budget)) return true;
    }
    return false;
  });
}
