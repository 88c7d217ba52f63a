// Powers such as n^2, 2^n and n!, which grow faster and faster with their one variable.
import { LimitError, type Budget } from "../../automata/budget";
import { evaluate } from "./evaluate";
import { namesIn, partsOf, type Term } from "./term";

/** After so many halvings, an exponential is solved and a polynomial is nearly straight. */
const HALVINGS = 14;

const isFixed = (term: Term): boolean => namesIn(term).length === 0;

export function isLinear(term: Term): boolean {
  if (term.is === "number" || term.is === "name") return true;
  if (term.is !== "+" && term.is !== "-" && term.is !== "*") return false;
  return partsOf(term).every(isLinear) && (term.is !== "*" || partsOf(term).some(isFixed));
}

export function isGrowing(term: Term): boolean {
  const [name, ...others] = new Set(namesIn(term));
  const rises = (part: Term): boolean => !"-/".includes(part.is) && partsOf(part).every(rises);
  const body = term.is === "-" && term.right.is === "number" ? term.left : term;
  if (name === undefined || others.length > 0 || !rises(body)) return false;
  const [a, b, c] = [0n, 1n, 2n].map((n) => evaluate(term, { [name]: n }));
  return typeof a === "bigint" && typeof b === "bigint" && typeof c === "bigint" && a <= b && b < c;
}

/** The least and the greatest value of the variable at which a growing term is `count`, if any. */
export function solutionsOf(
  term: Term,
  count: bigint,
  budget: Budget,
): [bigint, bigint] | undefined {
  const name = namesIn(term)[0]!;
  const at = (n: bigint): bigint | undefined => {
    const value = evaluate(term, { [name]: n }, budget);
    return typeof value === "bigint" ? value : undefined;
  };
  const reaches = (n: bigint): boolean => (at(n) ?? count) >= count;
  const least = reaches(0n) ? 0n : leastReaching(reaches, at, count);
  const value = at(least);
  if (value === undefined) throw new LimitError("A power is too large to work out.", Number(least));
  // Only the first step can be level, as from 0! to 1!.
  return value === count ? [least, least === 0n && at(1n) === count ? 1n : least] : undefined;
}

function leastReaching(
  reaches: (n: bigint) => boolean,
  at: (n: bigint) => bigint | undefined,
  count: bigint,
): bigint {
  let [few, bits] = [-1n, 1n];
  while (!reaches(1n << bits)) [few, bits] = [bits, 2n * bits];
  while (bits - few > 1n) {
    const middle = (few + bits) / 2n;
    if (reaches(1n << middle)) bits = middle;
    else few = middle;
  }
  let [low, high] = [(1n << bits) / 2n, 1n << bits];
  for (let round = 0; high - low > 1n; round++) {
    const [value, next] = round < HALVINGS ? [] : [at(high), at(high + 1n)];
    // Newton's step, which on a convex term never passes the solution.
    const step = value && next ? (value - count) / (next - value) || 1n : (high - low) / 2n;
    if (reaches(high - step)) high -= step;
    else low = high - step;
  }
  return high;
}
