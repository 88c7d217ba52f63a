import { absolute, constantsIn } from "../patterns/evaluate";
import type { Language } from "../patterns/language";
import { gcd } from "../patterns/linear";
import { primeFrom } from "../patterns/primes";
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
  const numbers = [
    ...word.map(({ count }) => count),
    ...exponents,
    ...blocks.flatMap(({ grows, count }) => (grows ? [count] : [])),
  ]
    .flatMap(constantsIn)
    .filter((value) => typeof value === "bigint")
    .concat(forms.flat())
    .map(absolute);
  return [...upTo(6), ...numbers.flatMap((n) => [n, n + 1n]), ROUND_NUMBER];
}

/** A value of p, and many lengths to try for the piece that is pumped. */
export interface Sweep {
  readonly p: bigint;
  readonly lengths: readonly bigint[];
}

/** A square and a multiple of the small periods. */
const SWEPT_P = 144n;
const MOST_SWEPT = 300;
/** Several lengths are most often prime at once where they differ by a multiple of 2, 3 and 5. */
const PRIME_SWEEP: Sweep = { p: 30_030n, lengths: upTo(1001).map((n) => 30n * n) };

/** For conditions on the ratio of two counts. */
const RATIO_SWEEP: Sweep = {
  p: ROUND_NUMBER,
  lengths: [
    ...new Set(
      upTo(60).flatMap((k) => upTo(k <= 10n ? Number(k) : 1).map((j) => (j * ROUND_NUMBER) / k)),
    ),
  ],
};

/** Only for a plain language can the surviving length be solved for. For others, many are tried. */
export function sweepsFor(language: Language, strategy: Strategy): Sweep[] {
  if (language.isPlain) return [];
  const largest = tellingLengths(language, strategy)
    .filter((length) => length !== ROUND_NUMBER)
    .reduce((a, b) => (b > a ? b : a));
  const round = SWEPT_P * (1n + (2n * largest) / SWEPT_P);
  const sweeps = [round, round + 1n, primeFrom(round + 2n)].map((p) => ({
    p,
    lengths: upTo(Math.min(Number(p), MOST_SWEPT)),
  }));
  if (language.hasPrimes) return round < PRIME_SWEEP.p ? [...sweeps, PRIME_SWEEP] : sweeps;
  return language.blocks.some(({ grows }) => grows) ? sweeps : [...sweeps, RATIO_SWEEP];
}
