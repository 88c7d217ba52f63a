import type { Budget } from "../../automata/budget";

const SMALL_PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47].map(BigInt);
const BASES = SMALL_PRIMES.slice(0, 7);

/** Miller and Rabin's test. It is exact below 3·10¹⁴, and beyond that errs only on contrived numbers. */
export function isPrime(n: bigint, budget?: Budget): boolean {
  if (n < 2n) return false;
  const divisor = SMALL_PRIMES.find((prime) => n % prime === 0n);
  if (divisor) return divisor === n;
  if (n < 53n * 53n) return true;
  const bits = n.toString(2).length;
  return BASES.every((base) => {
    budget?.spend(bits * (4 + Math.ceil(bits / 64) ** 2));
    return passes(n, base);
  });
}

function passes(n: bigint, base: bigint): boolean {
  let [odd, halvings] = [n - 1n, 0];
  for (; odd % 2n === 0n; odd /= 2n) halvings++;
  let value = 1n;
  for (const bit of odd.toString(2)) value = (value * value * (bit === "1" ? base : 1n)) % n;
  if (value === 1n) return true;
  for (; halvings > 0; halvings--, value = (value * value) % n) if (value === n - 1n) return true;
  return false;
}

/** The least prime that is at least `n`. */
export function primeFrom(n: bigint, budget?: Budget): bigint {
  let prime = n < 2n ? 2n : n;
  while (!isPrime(prime, budget)) prime++;
  return prime;
}
