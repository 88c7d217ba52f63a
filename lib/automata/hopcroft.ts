import type { Budget } from "./budget";
import type { Dfa } from "./dfa";
import { groupByKey, ints } from "./ints";

/**
 * Hopcroft's algorithm: for each state, the number of its class of equivalent states, in
 * O(kn log n). It is sound only on a complete DFA, which a `Dfa` always is.
 */
export function languageClasses(dfa: Dfa, budget: Budget): Int32Array {
  const { size, next, accepting } = dfa;
  const symbols = dfa.alphabet.length;
  budget.spend(6 * size + 3 * next.length);

  // The cells of the table that lead to state q on symbol a are grouped under q * symbols + a.
  const keys = ints(next.length);
  for (let cell = 0; cell < next.length; cell++)
    keys[cell] = next[cell]! * symbols + (cell % symbols);
  const { first, order: sources } = groupByKey(keys, next.length);
  for (let i = 0; i < sources.length; i++) sources[i] = Math.floor(sources[i]! / symbols);

  const partition = new Partition(size);
  for (let state = 0; state < size; state++) if (accepting[state] === 1) partition.mark(state);
  partition.split();

  // The smaller half of a split is the new block, so the new blocks are just the splitters needed.
  const splitter = ints(size);
  while (partition.fresh.length > 0) {
    const length = partition.copyBlock(partition.fresh.pop()!, splitter);
    for (let a = 0; a < symbols; a++) {
      let steps = length;
      for (let i = 0; i < length; i++) {
        const key = splitter[i]! * symbols + a;
        for (let j = first[key]!; j < first[key + 1]!; j++, steps++) partition.mark(sources[j]!);
      }
      budget.spend(steps);
      partition.split();
    }
  }
  return partition.blockOf;
}

/** Valmari's refinable partition: a block is a range of `states`, with its marked ones in front. */
class Partition {
  readonly blockOf: Int32Array;
  /** Blocks made by `split` that the caller has not yet taken. */
  readonly fresh: number[] = [];
  private blocks = 1;
  private readonly states: Int32Array;
  private readonly position: Int32Array;
  private readonly begin: Int32Array;
  private readonly unmarked: Int32Array;
  private readonly end: Int32Array;
  private readonly touched: number[] = [];

  constructor(size: number) {
    this.blockOf = ints(size);
    this.states = ints(size);
    this.position = ints(size);
    for (let state = 0; state < size; state++) this.states[state] = this.position[state] = state;
    this.begin = ints(size);
    this.unmarked = ints(size);
    this.end = ints(size);
    this.end[0] = size;
  }

  /** A state may be marked only once between splits. */
  mark(state: number): void {
    const { states, position } = this;
    const block = this.blockOf[state]!;
    const to = this.unmarked[block]!++;
    if (to === this.begin[block]) this.touched.push(block);
    const from = position[state]!;
    const displaced = states[to]!;
    states[from] = displaced;
    position[displaced] = from;
    states[to] = state;
    position[state] = to;
  }

  /** Parts the marked states of each block from the others. */
  split(): void {
    const { begin, unmarked, end } = this;
    while (this.touched.length > 0) {
      const block = this.touched.pop()!;
      const middle = unmarked[block]!;
      if (middle < end[block]!) {
        const half = this.blocks++;
        if (middle - begin[block]! <= end[block]! - middle) {
          begin[half] = begin[block]!;
          end[half] = begin[block] = middle;
        } else {
          end[half] = end[block]!;
          begin[half] = end[block] = middle;
        }
        unmarked[half] = begin[half];
        for (let i = begin[half]; i < end[half]; i++) this.blockOf[this.states[i]!] = half;
        this.fresh.push(half);
      }
      unmarked[block] = begin[block]!;
    }
  }

  /** Copies the block's states, since marking reorders them, and returns how many there are. */
  copyBlock(block: number, into: Int32Array): number {
    const begin = this.begin[block]!;
    const length = this.end[block]! - begin;
    for (let i = 0; i < length; i++) into[i] = this.states[begin + i]!;
    return length;
  }
}
