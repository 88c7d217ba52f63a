import type { Budget } from "../../automata/budget";
import { scramble } from "../../automata/ints";
import type { ContextFree } from "../language";
import { EMPTY_WORD, NO_WORDS } from "./word-sets";
import { workspace } from "./workspace";

export interface Listing {
  /** Words of the language, or words outside it. */
  readonly inside: boolean;
  readonly count: number;
  /** The least and the greatest length. */
  readonly lengths: readonly [number, number];
}

/** By length, and then in code-point order. There are fewer than `count` only if there are no more. */
export function firstWords(language: ContextFree, listing: Listing, budget: Budget): string[] {
  const { inside, count, lengths } = listing;
  const { sets, slices } = workspace([language], budget);
  const anySymbol = sets.alphabet.reduce((set, _, a) => sets.union(set, sets.symbol(a)), NO_WORDS);
  const words: string[] = [];
  let all = EMPTY_WORD;
  for (let length = 0; length <= lengths[1] && words.length < count; length++) {
    if (length >= lengths[0]) {
      const own = slices[0]!.at(length);
      for (const word of inside ? sets.words(own) : sets.words(all, own)) {
        if (words.push(word) === count) break;
      }
    }
    all = sets.concat(anySymbol, all);
  }
  return words;
}

/** A hash of the words of up to this length. Languages that agree that far have the same one. */
export function fingerprint(language: ContextFree, upTo: number, budget: Budget): string {
  const { sets, slices } = workspace([language], budget);
  const lengths = Array.from({ length: upTo + 1 }, (_, length) => slices[0]!.at(length));
  const mixed = (hash: number, part: number): number => scramble(Math.imul(hash, 31) + part);
  const hashWith = (seed: number): number => {
    const known = new Map([
      [NO_WORDS, 0],
      [EMPTY_WORD, seed],
    ]);
    const hashOf = (set: number): number => {
      if (known.has(set)) return known.get(set)!;
      budget.spend(16 + 4 * sets.alphabet.length);
      const hash = sets.alphabet.reduce((sofar, symbol, a) => {
        const child = sets.child(set, a);
        return child === NO_WORDS
          ? sofar
          : mixed(mixed(sofar, symbol.codePointAt(0)!), hashOf(child));
      }, seed);
      known.set(set, hash);
      return hash;
    };
    return lengths.reduce((sofar, set) => mixed(sofar, hashOf(set)), seed) >>> 0;
  };
  return [0x2545f491, 0x6c078965].map((seed) => hashWith(seed).toString(36)).join("-");
}
