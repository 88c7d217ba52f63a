/** A zeroed array. */
export function ints(length: number): Int32Array {
  return new Int32Array(length);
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
