import type { Budget } from "./budget";
import { grown, ints, scramble } from "./ints";
import { EPSILON_EDGE, type Nfa } from "./nfa";
import { StateSet } from "./state-set";

// The fields of a subset's record. Its row of successors, one for each symbol, comes last.
const OFFSET = 0;
const LENGTH = 1;
const HASH = 2;
const ACCEPTS = 3;
const EXPANDED = 4;
const ROW = 5;

/** What a subset costs beyond its members and its row: its record and its share of the slots. */
const SUBSET_STEPS = 10;

/**
 * The subset construction, done lazily: a complete DFA whose states are numbered as they are met,
 * from 0 for the start. Subsets are ε-closed. Their hash is a sum, so they are never sorted.
 *
 * With `members: "important"` a subset keeps only the states that accept or read a symbol. The
 * others say nothing of the language, and would keep equal subsets apart.
 */
export class Subsets {
  size = 0;
  readonly start: number;

  private readonly stride: number;
  private records: Int32Array;
  private pool = ints(64);
  private pooled = 0;
  /** Open addressing: a subset's number plus one, or 0. */
  private slots = ints(32);
  private hashed = 0;
  /** The same for each subset of one member, which is all that a DFA ever has. */
  private readonly singletons: Int32Array;
  private readonly cursors: Int32Array;
  private readonly found: StateSet;
  private readonly kept: StateSet;
  private readonly hasEpsilon: boolean;

  constructor(
    readonly nfa: Nfa,
    private readonly budget: Budget,
    members: "all" | "important" = "all",
  ) {
    budget.spend(nfa.size + nfa.target.length);
    this.stride = ROW + nfa.alphabet.length;
    this.records = ints(16 * this.stride);
    this.singletons = ints(nfa.size);
    this.cursors = ints(nfa.size);
    this.hasEpsilon = nfa.symbol.includes(EPSILON_EDGE);
    this.found = new StateSet(nfa);
    this.kept = members === "important" && this.hasEpsilon ? new StateSet(nfa) : this.found;
    this.start = this.closureOf(nfa.start);
  }

  closureOf(states: Iterable<number>): number {
    this.found.load(states);
    return this.closeAndNumber();
  }

  next(subset: number, a: number): number {
    const record = subset * this.stride;
    if (this.records[record + EXPANDED] === 0) this.expand(record);
    return this.records[record + ROW + a]!;
  }

  after(subset: number, word: readonly number[]): number {
    return word.reduce((reached, a) => this.next(reached, a), subset);
  }

  accepts(subset: number): boolean {
    return this.records[subset * this.stride + ACCEPTS] === 1;
  }

  /** In no particular order. */
  members(subset: number): Int32Array {
    const offset = this.records[subset * this.stride + OFFSET]!;
    return this.pool.subarray(offset, offset + this.records[subset * this.stride + LENGTH]!);
  }

  /** Fills a whole row in one sweep: edges are in order of symbol, and each member has a cursor. */
  private expand(record: number): void {
    const { first, symbol, target, alphabet } = this.nfa;
    const { cursors, found, pool } = this;
    const offset = this.records[record + OFFSET]!;
    const length = this.records[record + LENGTH]!;
    let edges = 0;
    for (let i = 0; i < length; i++) {
      const state = pool[offset + i]!;
      cursors[i] = first[state]!;
      edges += first[state + 1]! - first[state]!;
    }
    this.budget.spend(edges + alphabet.length * (length + 1));

    for (let a = 0; a < alphabet.length; a++) {
      found.clear();
      for (let i = 0; i < length; i++) {
        const end = first[pool[offset + i]! + 1]!;
        let edge = cursors[i]!;
        for (; edge < end && symbol[edge]! <= a; edge++) {
          if (symbol[edge] === a) found.add(target[edge]!);
        }
        cursors[i] = edge;
      }
      const successor = this.closeAndNumber();
      this.records[record + ROW + a] = successor;
    }
    this.records[record + EXPANDED] = 1;
  }

  private closeAndNumber(): number {
    const { found, kept } = this;
    if (this.hasEpsilon) this.budget.spend(found.close());
    if (kept !== found) this.keepImportant();
    if (kept.size !== 1) return this.lookUp();
    const only = kept.items[0]!;
    if (this.singletons[only] === 0) this.singletons[only] = this.store(0) + 1;
    return this.singletons[only]! - 1;
  }

  private keepImportant(): void {
    const { first, symbol, accepting } = this.nfa;
    const { found, kept } = this;
    kept.clear();
    for (let i = 0; i < found.size; i++) {
      const state = found.items[i]!;
      const last = first[state + 1]! - 1;
      const reads = last >= first[state]! && symbol[last] !== EPSILON_EDGE;
      if (reads || accepting[state] === 1) kept.add(state);
    }
  }

  private lookUp(): number {
    const { slots, kept } = this;
    let hash = 0;
    for (let i = 0; i < kept.size; i++) hash = (hash + scramble(kept.items[i]! + 1)) | 0;
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      if (this.isKept(slots[slot]! - 1, hash)) return slots[slot]! - 1;
    }
    const subset = this.store(hash);
    slots[slot] = subset + 1;
    if (2 * ++this.hashed > slots.length) this.rehash();
    return subset;
  }

  private isKept(subset: number, hash: number): boolean {
    const { records, pool, kept } = this;
    const record = subset * this.stride;
    if (records[record + HASH] !== hash || records[record + LENGTH] !== kept.size) return false;
    const offset = records[record + OFFSET]!;
    for (let i = 0; i < kept.size; i++) if (!kept.has(pool[offset + i]!)) return false;
    return true;
  }

  private store(hash: number): number {
    const { items, size: length } = this.kept;
    this.budget.spend(SUBSET_STEPS + this.nfa.alphabet.length + length);
    const record = this.size * this.stride;
    const offset = this.pooled;
    this.pooled += length;
    if (record === this.records.length) this.records = grown(this.records, record + this.stride);
    if (this.pooled > this.pool.length) this.pool = grown(this.pool, this.pooled);

    const { records, pool } = this;
    const { accepting } = this.nfa;
    let accepts = 0;
    for (let i = 0; i < length; i++) {
      pool[offset + i] = items[i]!;
      accepts |= accepting[items[i]!]!;
    }
    records[record + OFFSET] = offset;
    records[record + LENGTH] = length;
    records[record + HASH] = hash;
    records[record + ACCEPTS] = accepts;
    return this.size++;
  }

  private rehash(): void {
    const { records, stride } = this;
    const slots = (this.slots = ints(4 * this.slots.length));
    const mask = slots.length - 1;
    for (let subset = 0; subset < this.size; subset++) {
      if (records[subset * stride + LENGTH] === 1) continue;
      let slot = records[subset * stride + HASH]! & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = subset + 1;
    }
  }
}
