import { ints, scramble } from "../../automata/ints";

/** A hash table from pairs of positive integers to integers, in one array. */
export class PairTable {
  private slots = ints(3 * 256);
  private mask = 255;
  private size = 0;

  /** Gives -1 for a pair that has no value. */
  get(a: number, b: number): number {
    const at = this.find(a, b);
    return this.slots[at] === 0 ? -1 : this.slots[at + 2]!;
  }

  /** The pair must be new. */
  set(a: number, b: number, value: number): number {
    if (2 * ++this.size > this.mask) this.grow();
    this.put(a, b, value);
    return value;
  }

  private find(a: number, b: number): number {
    const { slots, mask } = this;
    for (let slot = scramble(Math.imul(a, 0x9e3779b1) + b) & mask; ; slot = (slot + 1) & mask) {
      const first = slots[3 * slot];
      if (first === 0 || (first === a && slots[3 * slot + 1] === b)) return 3 * slot;
    }
  }

  private put(a: number, b: number, value: number): void {
    const at = this.find(a, b);
    this.slots[at] = a;
    this.slots[at + 1] = b;
    this.slots[at + 2] = value;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = ints(2 * old.length);
    this.mask = 2 * this.mask + 1;
    for (let at = 0; at < old.length; at += 3) {
      if (old[at] !== 0) this.put(old[at]!, old[at + 1]!, old[at + 2]!);
    }
  }
}
