/** V8 keeps arrays up to this length on its own heap, where they are cheap. */
const CHEAP_LENGTH = 16;
const SLAB_LENGTH = 16_384;

let slab = new ArrayBuffer(0);
let used = SLAB_LENGTH;

/**
 * A zeroed array. Small ones are cut from a shared slab, never twice from one place, since
 * allocating their buffers would take longer than all the work on a classroom machine.
 */
export function ints(length: number): Int32Array {
  if (length <= CHEAP_LENGTH || length > SLAB_LENGTH / 8) return new Int32Array(length);
  if (used + length > SLAB_LENGTH) {
    slab = new ArrayBuffer(4 * SLAB_LENGTH);
    used = 0;
  }
  used += length;
  return new Int32Array(slab, 4 * (used - length), length);
}

/** A copy with room for at least `length` items. Doubling keeps growth linear in all. */
export function grown(array: Int32Array, length: number): Int32Array {
  const copy = ints(Math.max(length, 2 * array.length));
  copy.set(array);
  return copy;
}

/** The positions with key `k` are `order[first[k]]` up to `order[first[k + 1] - 1]`. */
export interface Groups {
  readonly first: Int32Array;
  readonly order: Int32Array;
}

/**
 * Counting sort of the positions of `keys`, which lie below `range`. Within a group they keep the
 * order of `within`, a permutation of the positions, or else rise.
 */
export function groupByKey(keys: Int32Array, range: number, within?: Int32Array): Groups {
  const first = ints(range + 1);
  const order = ints(keys.length);
  for (let i = 0; i < keys.length; i++) first[keys[i]!]!++;
  for (let key = 0; key < range; key++) first[key + 1]! += first[key]!;
  for (let i = keys.length - 1; i >= 0; i--) {
    const position = within ? within[i]! : i;
    order[--first[keys[position]!]!] = position;
  }
  return { first, order };
}

/** Spreads the bits of an integer, for hash tables. */
export function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) ^ (mixed >>> 16);
}
