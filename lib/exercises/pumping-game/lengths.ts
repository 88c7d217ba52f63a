import { absolute, constantsIn } from "../patterns/evaluate";
import type { Language } from "../patterns/language";
import { gcd } from "../patterns/linear";
import { lengthOf, type Runs } from "../patterns/runs";
import type { Strategy } from "./strategy";

/** A multiple of every number up to 100. */
export const ROUND_NUMBER = upTo(100).reduce((lcm, n) => (lcm * n) / gcd(lcm, n));

function upTo(last: number): bigint[] {
  return Array.from({ length: last }, (_, i) => BigInt(i + 1));
}

export function runStarts(word: Runs): bigint[] {
  return word.map((_, i) => lengthOf(word.slice(0, i)));
}

/** Short lengths, those near a number of the problem or the answer, and a multiple of any period. */
export function tellingLengths(
  { blocks, cases }: Language,
  { word, exponents }: Strategy,
): bigint[] {
  const forms = [
    ...blocks.map(({ form }) => form),
    ...cases.flatMap(({ zero, atLeastZero }) => [...zero, ...atLeastZero]),
  ];
  const numbers = [...word.map(({ count }) => count), ...exponents]
    .flatMap(constantsIn)
    .filter((value) => typeof value === "bigint")
    .concat(forms.flat())
    .map(absolute);
  return [...upTo(6), ...numbers.flatMap((n) => [n, n + 1n]), ROUND_NUMBER];
}
