import { LimitError, type Budget } from "../../../automata/budget";
import { absolute, constantsIn } from "./evaluate";
import type { Language } from "./language";
import { gcd } from "./linear";
import { playRound, type Finding, type Flaw, type Split, type Strategy } from "./round";
import { lengthOf, type Runs } from "./runs";
import { namesIn } from "./term";

/** Every split is tried for each p up to this one at least. */
export const LEAST_CHECKED = 12n;
/** How many values of p in a row must pass, after the last that did not. */
const PASSES = 6n;
/** Far beyond any constant. The smaller two are for answers with a factorial or a power of p. */
const FAR = [10n ** 60n, 2000n, 100n];
/** Where to look for a flaw that is small enough to follow, best first. */
const SMALL = [4n, 5n, 6n, 7n, 8n, 12n, 20n, 30n];
const MIDDLING = [50n, 101n, 200n, 501n, 1010n, 10n ** 4n, 10n ** 5n, 10n ** 7n, 10n ** 10n];
/** A multiple of every period up to 100. */
const ROUND_LENGTH = upTo(100n).reduce((lcm, n) => (lcm * n) / gcd(lcm, n));

/** The range of p in which every split was tried and none survived. */
export interface Pass {
  readonly from: bigint;
  readonly to: bigint;
}

function upTo(last: bigint): bigint[] {
  return Array.from({ length: Number(last) }, (_, i) => BigInt(i + 1));
}

/**
 * Any number above a pumping length is one too, so a strategy needs to work only for all large p.
 * A flaw at a small p therefore refutes nothing, and a pass there shows nothing about an answer
 * whose constants are larger. So only a flaw at a far p fails, where a sample of splits is tried.
 */
export function checkStrategy(language: Language, strategy: Strategy, budget: Budget): Pass | Flaw {
  const lengths = tellingLengths(language, strategy);
  const usesX = strategy.exponents.some((term) => namesIn(term).includes("|x|"));
  const whole = (p: bigint): Finding =>
    playRound(language, strategy, p, (word) => everySplit(word, p, usesX), budget);
  const sampled = (p: bigint): Finding =>
    playRound(language, strategy, p, (word) => someSplits(word, p, lengths), budget);
  const readable = (flaw: Flaw): Flaw => {
    for (const p of [...SMALL, ...MIDDLING].filter((each) => each < flaw.p)) {
      const found = SMALL.includes(p) ? whole(p) : sampled(p);
      if (typeof found === "object" && found.sort === flaw.sort) return found;
    }
    return flaw;
  };

  const far = farFlaw(sampled);
  if (far) return readable(far);
  let from = 1n;
  let p = 1n;
  for (; p <= LEAST_CHECKED || p < from + PASSES; p++) {
    const found = whole(p);
    if (found === "too large") throw tooLarge();
    if (!found) continue;
    from = p + 1n;
    // A length that survives here and was not in the sample may survive for every p.
    const length = found.sort === "survives" && lengthOf(found.parts[1]);
    if (length === false || lengths.has(length)) continue;
    lengths.add(length);
    if (farFlaw(sampled)) return found;
  }
  return { from, to: p - 1n };
}

function tooLarge(): LimitError {
  return new LimitError("The numbers in this answer grow too fast to check.", Number(FAR.at(-1)));
}

/** An even and an odd p, at the farthest place where the numbers can be worked out. */
function farFlaw(sampled: (p: bigint) => Finding): Flaw | undefined {
  for (const p of FAR) {
    const found = sampled(p) ?? sampled(p + 1n);
    if (found !== "too large") return found;
  }
  throw tooLarge();
}

function runStarts(word: Runs): bigint[] {
  return word.map((_, i) => lengthOf(word.slice(0, i)));
}

/** Moving y along within one run changes nothing, unless an exponent depends on where it is. */
export function* everySplit(word: Runs, p: bigint, usesX: boolean): Generator<Split> {
  const starts = runStarts(word);
  for (const [i, start] of starts.entries()) {
    const end = start + word[i]!.count;
    const lastX = usesX || end < p ? end - 1n : start;
    for (let x = start; x <= lastX && x < p; x++) {
      for (let y = usesX || x === start ? 1n : end - x + 1n; x + y <= p; y++) yield [x, y];
    }
  }
}

/** Splits that start or end at the edge of a run or at p, and those of a telling length. */
function* someSplits(word: Runs, p: bigint, lengths: ReadonlySet<bigint>): Generator<Split> {
  const edges = [...runStarts(word).filter((start) => start < p), p];
  const cuts = new Set([p / 2n, ...edges.flatMap((edge) => [edge - 1n, edge, edge + 1n])]);
  for (const x of cuts) {
    const ys = [...(edges.includes(x) ? lengths : []), ...[...cuts].map((cut) => cut - x)];
    for (const y of new Set(ys)) if (x >= 0n && y > 0n && x + y <= p) yield [x, y];
  }
}

/** Short lengths, those near a number of the problem or the answer, and multiples of any period. */
function tellingLengths({ blocks, cases }: Language, { word, exponents }: Strategy): Set<bigint> {
  const forms = [
    ...blocks.map(({ form }) => form),
    ...cases.flatMap(({ zero, atLeastZero }) => [...zero, ...atLeastZero]),
  ];
  const factors = new Set(forms.flatMap((form) => form.slice(1).map(absolute)));
  const product = [...factors].reduce((a, b) => a * (b || 1n), 1n);
  const numbers = [...word.map(({ count }) => count), ...exponents]
    .flatMap(constantsIn)
    .filter((value) => typeof value === "bigint")
    .concat(forms.flat())
    .map(absolute);
  const periods = [1n, 60n, ROUND_LENGTH].map((multiple) => multiple * product);
  return new Set([...upTo(6n), ...numbers.flatMap((n) => [n, n + 1n]), ...periods]);
}
