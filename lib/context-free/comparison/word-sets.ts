import type { Budget } from "../../automata/budget";
import { grown, ints, scramble } from "../../automata/ints";
import { PairTable } from "./pair-table";

export const NO_WORDS = 0;
export const EMPTY_WORD = 1;

const OPERATION_STEPS = 12;

/**
 * Sets of words of one length, each a minimal acyclic automaton. A node has a child for each
 * symbol and exists once, so equal sets are equal numbers. The cost follows the number of different
 * ways in which prefixes can go on, not the number of words: palindromes are the hard case.
 */
export class WordSets {
  private readonly width: number;
  private children: Int32Array;
  private size = 2;
  private index = ints(256);
  /** Where each running operation gathers the children of its result. */
  private scratch = ints(256);
  private readonly unions = new PairTable();
  private readonly products = new PairTable();
  private readonly counts = new Map<number, bigint>().set(NO_WORDS, 0n).set(EMPTY_WORD, 1n);

  constructor(
    readonly alphabet: readonly string[],
    private readonly budget: Budget,
  ) {
    this.width = alphabet.length;
    this.children = ints(64 * this.width);
  }

  symbol(a: number): number {
    this.begin(0);
    this.scratch.fill(NO_WORDS, 0, this.width)[a] = EMPTY_WORD;
    return this.node(0);
  }

  union(a: number, b: number, top = 0): number {
    if (a === b || b === NO_WORDS) return a;
    if (a === NO_WORDS) return b;
    if (a > b) return this.union(b, a, top);
    const known = this.unions.get(a, b);
    if (known >= 0) return known;
    const { width } = this;
    this.begin(top);
    for (let i = 0; i < width; i++) {
      const child = this.union(this.child(a, i), this.child(b, i), top + width);
      this.scratch[top + i] = child;
    }
    return this.unions.set(a, b, this.node(top));
  }

  concat(a: number, b: number, top = 0): number {
    if (a === NO_WORDS || b === EMPTY_WORD) return a;
    if (b === NO_WORDS || a === EMPTY_WORD) return b;
    const known = this.products.get(a, b);
    if (known >= 0) return known;
    const { width } = this;
    this.begin(top);
    for (let i = 0; i < width; i++) {
      const child = this.concat(this.child(a, i), b, top + width);
      this.scratch[top + i] = child;
    }
    return this.products.set(a, b, this.node(top));
  }

  count(set: number): bigint {
    let count = this.counts.get(set);
    if (count !== undefined) return count;
    this.budget.spend(2 * OPERATION_STEPS + 4 * this.width);
    count = 0n;
    for (let i = 0; i < this.width; i++) count += this.count(this.child(set, i));
    this.counts.set(set, count);
    return count;
  }

  /** The words of `set` that are not in `except`, in the alphabet's order. */
  *words(set: number, except = NO_WORDS, prefix = ""): Generator<string, undefined> {
    if (this.union(set, except) === except) return;
    if (set === EMPTY_WORD) return void (yield prefix);
    this.budget.spend(2 * OPERATION_STEPS + this.width);
    for (const [i, symbol] of this.alphabet.entries()) {
      yield* this.words(this.child(set, i), this.child(except, i), prefix + symbol);
    }
  }

  /** The first word that is in just one of two different sets. */
  firstDifference(a: number, b: number): { witness: string; acceptedBy: "left" | "right" } {
    let witness = "";
    while (Math.max(a, b) > EMPTY_WORD) {
      let i = 0;
      while (this.child(a, i) === this.child(b, i)) i++;
      witness += this.alphabet[i]!;
      [a, b] = [this.child(a, i), this.child(b, i)];
    }
    return { witness, acceptedBy: a === EMPTY_WORD ? "left" : "right" };
  }

  /** The first word that is in both sets. */
  firstShared(a: number, b: number, disjoint = new PairTable()): string | undefined {
    if (a === NO_WORDS || b === NO_WORDS || disjoint.get(a, b) >= 0) return undefined;
    if (a === EMPTY_WORD) return "";
    this.budget.spend(OPERATION_STEPS + this.width);
    for (let i = 0; i < this.width; i++) {
      const rest = this.firstShared(this.child(a, i), this.child(b, i), disjoint);
      if (rest !== undefined) return this.alphabet[i]! + rest;
    }
    disjoint.set(a, b, 1);
    return undefined;
  }

  child(set: number, symbol: number): number {
    return this.children[set * this.width + symbol]!;
  }

  private begin(top: number): void {
    this.budget.spend(OPERATION_STEPS + 2 * this.width);
    const end = top + this.width;
    if (end > this.scratch.length) this.scratch = grown(this.scratch, end);
  }

  /** The one node whose children are in the scratch space at `top`. */
  private node(top: number): number {
    const { width, scratch } = this;
    const slot = this.slotOf(scratch, top);
    if (this.index[slot] !== 0) return this.index[slot]!;
    const node = this.size++;
    const end = this.size * width;
    if (end > this.children.length) this.children = grown(this.children, end);
    for (let i = 0; i < width; i++) this.children[node * width + i] = scratch[top + i]!;
    this.index[slot] = node;
    if (2 * this.size > this.index.length) {
      this.index = ints(4 * this.index.length);
      for (let old = 2; old <= node; old++)
        this.index[this.slotOf(this.children, old * width)] = old;
    }
    return node;
  }

  private slotOf(source: Int32Array, at: number): number {
    const { width, index, children } = this;
    let hash = 0;
    for (let i = 0; i < width; i++) hash = (Math.imul(hash, 0x9e3779b1) + source[at + i]!) | 0;
    const mask = index.length - 1;
    for (let slot = scramble(hash) & mask; ; slot = (slot + 1) & mask) {
      const node = index[slot]!;
      let same = 0;
      while (same < width && children[node * width + same] === source[at + same]) same++;
      if (node === 0 || same === width) return slot;
    }
  }
}
