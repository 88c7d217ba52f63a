// Puts a regular set of words into words. A description is given only once it is proved exact.
import type { Budget } from "../../automata/budget";
import { dfaToMachine, type Dfa } from "../../automata/dfa";
import { listWords } from "../../automata/words";
import { combined, languagesWith, type SimpleLanguage } from "./simple-languages";

const PAIR_STEPS = 8;
/** Of the words that an "or" is sought from, and of the languages that are tried in pairs. */
const MOST = { words: 3, languages: 8 };

/** Two DFAs run side by side. No move leads back to the start, which so stands for the empty word. */
export interface Product {
  readonly alphabet: readonly string[];
  readonly next: Int32Array;
  /** In the order of their first words. */
  readonly states: readonly { word: readonly string[]; left: boolean; right: boolean }[];
}

/** Whether the words that the two DFAs judge so are in the set. `undefined` is either way. */
export type Side = (left: boolean, right: boolean) => boolean | undefined;

export function productOf(left: Dfa, right: Dfa, budget: Budget): Product {
  const { alphabet } = left;
  const pairs = [{ p: 0, q: 0, word: [] as string[] }];
  const numbers = new Map<number, number>();
  const next: number[] = [];
  for (const { p, q, word } of pairs) {
    budget.spend((PAIR_STEPS + word.length) * alphabet.length);
    for (const [a, symbol] of alphabet.entries()) {
      const to = {
        p: left.next[p * alphabet.length + a]!,
        q: right.next[q * alphabet.length + a]!,
      };
      const id = to.p * right.size + to.q;
      if (!numbers.has(id)) numbers.set(id, pairs.push({ ...to, word: [...word, symbol] }) - 1);
      next.push(numbers.get(id)!);
    }
  }
  const states = pairs.map(({ p, q, word }) => ({
    word,
    left: left.accepting[p] === 1,
    right: right.accepting[q] === 1,
  }));
  return { alphabet, next: Int32Array.from(next), states };
}

/** Whether the language takes every word but the empty one to its side. */
export function separates(
  { alphabet, next, states }: Product,
  side: Side,
  language: SimpleLanguage,
  budget: Budget,
): boolean {
  const size = states.length;
  const seen = new Set([0]);
  for (const pair of seen) {
    budget.spend(PAIR_STEPS * alphabet.length);
    for (let a = 0; a < alphabet.length; a++) {
      const state = next[(pair % size) * alphabet.length + a]!;
      const own = language.step(Math.floor(pair / size), alphabet[a]!);
      if (side(states[state]!.left, states[state]!.right) === !language.holds(own)) return false;
      seen.add(own * size + state);
    }
  }
  return true;
}

/** All the words of the set, unless it has more than `most`. */
export function fewWords(
  product: Product,
  side: Side,
  most: number,
  budget: Budget,
): string[] | undefined {
  const { alphabet, next, states } = product;
  const accepting = Uint8Array.from(states, ({ left, right }) =>
    Number(side(left, right) === true),
  );
  const machine = dfaToMachine(
    { alphabet, next, accepting, size: states.length },
    undefined,
    budget,
  );
  const words = listWords(machine, { limit: most + 1, budget });
  return words.length <= most ? words : undefined;
}

/** Such as "the words with no `a`". `emptyWord` is the sign, quoted. */
export function describeWords(
  product: Product,
  side: Side,
  emptyWord: string,
  budget: Budget,
  conditions: 1 | 2 = 1,
): string | undefined {
  const [start, ...others] = product.states;
  const words = others.filter(({ left, right }) => side(left, right)).map(({ word }) => word);
  if (words.length === 0) return undefined;
  const hasEmpty = side(start!.left, start!.right);
  const among = (languages: Iterable<SimpleLanguage>): string | undefined => {
    let nearly: string | undefined;
    for (const language of languages) {
      if (!separates(product, side, language, budget)) continue;
      const { phrase } = language;
      if (hasEmpty !== !language.holds(0)) return `the words ${phrase}`;
      nearly ??= hasEmpty
        ? `${emptyWord} and the words ${phrase}`
        : `the non-empty words ${phrase}`;
    }
    return nearly;
  };
  return among(
    conditions === 1
      ? languagesWith(words[0]!, product.alphabet)
      : pairsFor(product, side, words, budget),
  );
}

/** An "and" of two languages that each hold the whole set, or an "or" of two that lie within it. */
function* pairsFor(
  product: Product,
  side: Side,
  words: readonly (readonly string[])[],
  budget: Budget,
): Generator<SimpleLanguage> {
  for (const sign of ["and", "or"] as const) {
    const kept = sign === "and";
    const half: Side = (left, right) => (side(left, right) === kept ? kept : undefined);
    const halves = new Map<string, SimpleLanguage>();
    for (const word of words.slice(0, kept ? 1 : MOST.words)) {
      for (const language of languagesWith(word, product.alphabet)) {
        if (halves.size === MOST.languages || halves.has(language.phrase)) continue;
        if (!separates(product, half, language, budget)) continue;
        for (const earlier of halves.values()) yield combined(earlier, sign, language);
        halves.set(language.phrase, language);
      }
    }
  }
}
