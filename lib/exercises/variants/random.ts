import * as z from "zod";

/** The least and the most, both included. */
export const rangeSchema = z
  .tuple([z.int().min(1), z.int().min(1)])
  .refine(([least, most]) => least <= most, "A range is [least, most], with the smaller first.");

export function inRange(value: number, [least, most]: readonly [number, number]): boolean {
  return least <= value && value <= most;
}

/** Draws that depend on the seed alone, on every platform. */
export interface Random {
  /** A whole number from 0 to `count - 1`. */
  below(count: number): number;
  between(least: number, most: number): number;
  pick<T>(items: readonly T[]): T;
  shuffled<T>(items: readonly T[]): T[];
}

/** SplitMix32, whose output is well mixed even for the seeds 0, 1, 2, … */
export function seededRandom(seed: number): Random {
  let state = mix(mix(Math.floor(seed / 2 ** 32)) ^ seed);
  const below = (count: number): number => {
    state = (state + 0x9e3779b9) | 0;
    return Math.floor((mix(state) / 2 ** 32) * count);
  };
  return {
    below,
    between: (least, most) => least + below(most - least + 1),
    pick: (items) => items[below(items.length)]!,
    shuffled(items) {
      const left = [...items];
      return items.flatMap(() => left.splice(below(left.length), 1));
    },
  };
}

function mix(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return (x ^ (x >>> 15)) >>> 0;
}
