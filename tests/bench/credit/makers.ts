import type { Random } from "@/lib/exercises/variants/random";

/** Ways to make answers to one problem. What they make may be invalid, or right by chance. */
export interface Makers {
  slip(answer: unknown, random: Random): unknown;
  random(random: Random): unknown;
  readonly tricks: Readonly<Record<string, (random: Random) => unknown>>;
}
