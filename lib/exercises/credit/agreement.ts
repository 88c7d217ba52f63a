import type { Budget } from "../../automata/budget";
import type { Dfa } from "../../automata/dfa";
import type { Machine } from "../../automata/machine";
import { compile } from "../../automata/nfa";
import { Subsets } from "../../automata/subsets";

const PRECISION = 2n ** 53n;

/** A state of the product. It gets its successors when a word first leaves it. */
interface Pair {
  readonly subset: number;
  readonly keyState: number;
  next?: Pair[];
  /** The words of the next length that lead here. */
  arriving: bigint;
}

/**
 * `max(0, A + R − 1)`, where A is the share of the key's words that the answer accepts and R the
 * share of the others that it rejects, each a mean over the lengths 0 to 2n that have such words.
 *
 * Words are counted on the lazy product, a length at a time. The counts are bigints: doubles
 * overflow, and probabilities underflow for a sparse language.
 */
export function agreement(answer: Machine, key: Dfa, budget: Budget): number {
  const subsets = new Subsets(compile(answer, key.alphabet), budget, "important");
  const symbols = key.alphabet.length;
  const pairs = new Map<number, Pair>();
  const pairOf = (subset: number, keyState: number): Pair => {
    budget.spend(64);
    const id = subset * key.size + keyState;
    if (!pairs.has(id)) pairs.set(id, { subset, keyState, next: undefined, arriving: 0n });
    return pairs.get(id)!;
  };

  const accepted: number[] = [];
  const rejected: number[] = [];
  let layer = [pairOf(subsets.start, 0)];
  let counts = [1n];
  for (let length = 0; length <= 2 * key.size; length++) {
    const bits = length * Math.log2(Math.max(1, symbols));
    budget.spend(layer.length * (symbols + 2) * (4 + Math.floor(bits / 256)));
    const reached: Pair[] = [];
    const inside = { all: 0n, right: 0n };
    const outside = { all: 0n, right: 0n };
    layer.forEach((pair, i) => {
      const count = counts[i]!;
      const wanted = key.accepting[pair.keyState] === 1;
      const tally = wanted ? inside : outside;
      tally.all += count;
      if (subsets.accepts(pair.subset) === wanted) tally.right += count;
      if (length === 2 * key.size) return;
      pair.next ??= key.alphabet.map((_, a) =>
        pairOf(subsets.next(pair.subset, a), key.next[pair.keyState * symbols + a]!),
      );
      for (const next of pair.next) {
        if (next.arriving === 0n) reached.push(next);
        next.arriving += count;
      }
    });
    if (inside.all > 0n) accepted.push(ratio(inside.right, inside.all));
    if (outside.all > 0n) rejected.push(ratio(outside.right, outside.all));
    layer = reached;
    counts = layer.map((pair) => pair.arriving);
    for (const pair of layer) pair.arriving = 0n;
  }
  return Math.max(0, mean(accepted) + mean(rejected) - 1);
}

function ratio(part: bigint, whole: bigint): number {
  return Number((part * PRECISION) / whole) / Number(PRECISION);
}

function mean(shares: readonly number[]): number {
  return shares.length === 0 ? 1 : shares.reduce((sum, share) => sum + share) / shares.length;
}
