import { LimitError } from "../../automata/budget";
import { isPrime, primeFrom } from "../patterns/primes";
import { ROUND_NUMBER, type Sweep } from "./lengths";

/** How many values of p in a row must pass, after the last that did not. */
const PASSES = 6n;
/** Far beyond any constant. The smaller two are for answers with a factorial or a power of p. */
const FAR = [ROUND_NUMBER * 10n ** 20n, 2100n, 120n];
/** Where to look for a flaw that is small enough to follow, best first. */
const SMALL = [4n, 5n, 6n, 7n, 8n, 12n, 20n, 30n];
const MIDDLING = [50n, 101n, 200n, 501n, 1010n, 10n ** 4n, 10n ** 5n, 10n ** 7n, 10n ** 10n];

/** The range of p in which every split was tried and none survived. */
export interface Pass {
  readonly from: bigint;
  readonly to: bigint;
}

/** "too large": no flaw was found, but some number was too large to work out. */
export type Round<Flaw> = (p: bigint) => Flaw | "too large" | undefined;

interface Rounds<Flaw> {
  /** Against every split. It is played for each p up to `least` at least. */
  readonly whole: Round<Flaw>;
  readonly sampled: Round<Flaw>;
  readonly least: bigint;
  readonly sweeps: readonly Sweep[];
  readonly swept: (sweep: Sweep) => ReturnType<Round<Flaw>>;
}

/**
 * Any number above a pumping length is one too, so a strategy needs to work only for all large p.
 * A flaw at a small p therefore refutes nothing, and a pass there shows nothing about an answer
 * whose constants are larger. So only a flaw at a far p fails, where the likeliest splits are tried.
 */
export function playRounds<Flaw extends { readonly sort: string; readonly p: bigint }>({
  whole,
  sampled,
  least,
  sweeps,
  swept,
}: Rounds<Flaw>): Pass | Flaw {
  const readable = (flaw: Flaw): Flaw => {
    // A flaw that shows only at a prime is told at a prime.
    const isLike = isPrime(flaw.p) ? isPrime : () => true;
    for (const p of [...SMALL, ...MIDDLING].filter((each) => each < flaw.p && isLike(each))) {
      const found = p <= 3n * least ? whole(p) : sampled(p);
      if (typeof found === "object" && found.sort === flaw.sort) return found;
    }
    return flaw;
  };

  const far = farFlaw(sampled);
  if (far) return readable(far);
  for (const sweep of sweeps) {
    const found = swept(sweep);
    if (typeof found === "object" && found.sort === "survives") return readable(found);
  }
  let from = 1n;
  let p = 1n;
  for (; p <= least || p < from + PASSES; p++) {
    const found = whole(p);
    if (found === "too large") throw tooLarge();
    if (found) from = p + 1n;
  }
  return { from, to: p - 1n };
}

function tooLarge(): LimitError {
  return new LimitError("The numbers in this answer grow too fast to check.", Number(FAR.at(-1)));
}

const farPrimes = new Map<bigint, bigint>();

function farPrime(p: bigint): bigint {
  if (!farPrimes.has(p)) farPrimes.set(p, primeFrom(p + 2n));
  return farPrimes.get(p)!;
}

/** A round p, the next and a prime, at the farthest place where the numbers can be worked out. */
function farFlaw<Flaw>(sampled: Round<Flaw>): Flaw | undefined {
  for (const p of FAR) {
    const found = sampled(p) ?? sampled(p + 1n) ?? sampled(farPrime(p));
    if (found !== "too large") return found;
  }
  throw tooLarge();
}
