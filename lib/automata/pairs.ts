import type { Budget } from "./budget";
import { grown, ints, scramble } from "./ints";

/** Its two halves, its share of the slots, and what a search keeps beside it. */
const PAIR_STEPS = 12;

/** Numbers pairs of integers in order of arrival, so that it is also a breadth-first queue. */
export class Pairs {
  size = 0;
  private halves = ints(32);
  /** Open addressing: a pair's number plus one, or 0. */
  private slots = ints(32);

  constructor(private readonly budget: Budget) {}

  left(pair: number): number {
    return this.halves[2 * pair]!;
  }

  right(pair: number): number {
    return this.halves[2 * pair + 1]!;
  }

  /** The pair's number, which for a new pair is the `size` before the call. */
  add(left: number, right: number): number {
    const slot = this.slotOf(left, right);
    if (this.slots[slot] !== 0) return this.slots[slot]! - 1;
    this.budget.spend(PAIR_STEPS);
    const pair = this.size++;
    if (2 * pair === this.halves.length) this.halves = grown(this.halves, 2 * this.size);
    this.halves[2 * pair] = left;
    this.halves[2 * pair + 1] = right;
    this.slots[slot] = pair + 1;
    if (2 * this.size > this.slots.length) this.rehash();
    return pair;
  }

  /** Where the pair is, or else the free slot where it belongs. */
  private slotOf(left: number, right: number): number {
    const { slots, halves } = this;
    const mask = slots.length - 1;
    for (let slot = scramble((Math.imul(left, 0x9e3779b1) + right) | 0) & mask; ;) {
      const pair = slots[slot]! - 1;
      if (pair < 0 || (halves[2 * pair] === left && halves[2 * pair + 1] === right)) return slot;
      slot = (slot + 1) & mask;
    }
  }

  private rehash(): void {
    this.slots = ints(4 * this.slots.length);
    for (let pair = 0; pair < this.size; pair++) {
      this.slots[this.slotOf(this.left(pair), this.right(pair))] = pair + 1;
    }
  }
}
