import type { Budget } from "../../automata/budget";
import type { Dfa } from "../../automata/dfa";
import type { Machine } from "../../automata/machine";
import { compile } from "../../automata/nfa";
import { Subsets } from "../../automata/subsets";
import { agreementOf, type LengthTally } from "./rules";

/** Lengths beyond 2n, so that a small key is not judged on a handful of short words. */
const FURTHER_LENGTHS = 12;
/** An answer with a very large DFA is counted on as many of those as this allows. */
const MOST_FURTHER_PAIRS = 2000;

/** A state of the product. It gets its successors when a word first leaves it. */
interface Pair {
  readonly subset: number;
  readonly keyState: number;
  next?: Pair[];
  /** The words of the next length that lead here. */
  arriving: bigint;
}

/**
 * The agreement with a key of n states, on the lengths from 0 to 2n + 12.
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

  const tallies: LengthTally[] = [];
  let layer = [pairOf(subsets.start, 0)];
  let counts = [1n];
  for (let length = 0; layer.length > 0; length++) {
    const further = length - 2 * key.size;
    const isLast =
      further === FURTHER_LENGTHS || (further >= 0 && layer.length > MOST_FURTHER_PAIRS);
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
      if (isLast) return;
      pair.next ??= key.alphabet.map((_, a) =>
        pairOf(subsets.next(pair.subset, a), key.next[pair.keyState * symbols + a]!),
      );
      for (const next of pair.next) {
        if (next.arriving === 0n) reached.push(next);
        next.arriving += count;
      }
    });
    tallies.push({
      wanted: inside.all,
      wantedAccepted: inside.right,
      unwanted: outside.all,
      unwantedRejected: outside.right,
    });
    layer = reached;
    counts = layer.map((pair) => pair.arriving);
    for (const pair of layer) pair.arriving = 0n;
  }
  return agreementOf(tallies);
}
