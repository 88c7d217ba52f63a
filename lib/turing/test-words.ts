// Equality of Turing machines is undecidable, so they are tried on words. Short words seldom reach
// the interesting cases, such as aaaabbbbcccc, and random long ones hardly ever do.

/** Gives a whole number below `count`. */
export type Draw = (count: number) => number;

export interface Search {
  readonly alphabet: readonly string[];
  /** No word has more symbols, apart from the `given`. */
  readonly longest: number;
  /** Words that somebody knows to matter. */
  readonly given: readonly string[];
  /** Which side of the edge a word is on. It is asked about some words many times. */
  readonly isInside: (word: string) => boolean;
  readonly draw: Draw;
  /** Multiplies the number of words. */
  readonly effort?: number;
}

const SHORT_WORDS = 5500;
const CLIMBS = 10;
const TRIES_PER_STEP = 24;
const MOST_INSERTED = 4;
const NEIGHBOURS = 900;

/** The greatest length up to which every word is tried. */
export function shortLength(symbols: number, longest: number, most = SHORT_WORDS): number {
  let [length, words] = [0, 1];
  while (length < longest && (words += symbols ** (length + 1)) <= most) length++;
  return length;
}

/** By length, and then in the alphabet's order. */
export function wordsUpTo(alphabet: readonly string[], length: number): string[] {
  const layers = [[""]];
  while (layers.length <= length) {
    layers.push(layers.at(-1)!.flatMap((word) => alphabet.map((symbol) => word + symbol)));
  }
  return layers.flat();
}

export function lengthOf(word: string): number {
  return [...word].length;
}

/** Every word up to `upTo` symbols, and longer ones on both sides of the edge. Shortest first. */
export function testWords(search: Search): { upTo: number; short: string[]; long: string[] } {
  const { alphabet, longest, given, isInside, draw, effort = 1 } = search;
  const upTo = shortLength(alphabet.length, longest, SHORT_WORDS * effort);
  const short = wordsUpTo(alphabet, upTo);
  const chosen = new Set(given);
  if (upTo < longest) {
    const sides = [true, false].map((side) => short.filter((word) => isInside(word) === side));
    // The edge runs close to the rarer side: nearly every word there has a neighbour across it.
    const [rare, common] = sides.sort((a, b) => a.length - b.length) as [string[], string[]];
    const climbs = (starts: readonly string[], count: number): string[] =>
      Array.from({ length: starts.length > 0 ? count * effort : 0 }).flatMap(() =>
        climb(starts[starts.length - 1 - draw(1 + draw(starts.length))]!, search),
      );
    const edge = [...given, ...climbs(rare, CLIMBS), ...climbs(given, 2)];
    const found = [...edge, ...climbs(common, 3)];
    for (const word of found) chosen.add(word);
    const centres = edge.length > 0 ? edge : found;
    for (let i = 0; i < NEIGHBOURS * effort && centres.length > 0; i++) {
      let word = edited([...centres[draw(centres.length)]!], search);
      if (i % 2 === 1) word = edited(word, search);
      if (word.length <= longest) chosen.add(word.join(""));
    }
  }
  const long = Array.from(chosen, (word) => ({ word, length: lengthOf(word) }))
    .filter(({ length }) => length > upTo)
    .sort((a, b) => a.length - b.length || (a.word < b.word ? -1 : 1))
    .map(({ word }) => word);
  return { upTo, short, long };
}

/** Ever longer words on the side of the first, each made by inserting a few symbols into the last. */
function climb(start: string, { alphabet, longest, isInside, draw }: Search): string[] {
  const side = isInside(start);
  const found: string[] = [];
  let word = [...start];
  for (let tries = 0, count = 1; tries < TRIES_PER_STEP * MOST_INSERTED; tries++) {
    // The number that worked last is likely to work again.
    const inserted = tries % 2 === 0 ? count : 1 + draw(MOST_INSERTED);
    if (word.length + inserted > longest) continue;
    const longer = [...word];
    const doubling = draw(2) === 0;
    const fresh = alphabet[draw(alphabet.length)]!;
    for (let i = 0; i < inserted; i++) {
      const at = draw(longer.length + 1);
      const symbol = doubling
        ? longer[at]
        : draw(2) === 0
          ? alphabet[draw(alphabet.length)]
          : fresh;
      longer.splice(at, 0, symbol ?? fresh);
    }
    const text = longer.join("");
    if (isInside(text) !== side) continue;
    found.push(text);
    [word, count, tries] = [longer, inserted, -1];
  }
  return found;
}

/** With a symbol dropped, doubled, inserted or replaced, or with two swapped. */
function edited(word: readonly string[], { alphabet, draw }: Search): string[] {
  const symbol = alphabet[draw(alphabet.length)]!;
  const at = draw(word.length);
  const here = word[at];
  if (here === undefined) return [symbol];
  switch (draw(5)) {
    case 0:
      return word.toSpliced(at, 1);
    case 1:
      return word.toSpliced(at, 0, here);
    case 2:
      return word.toSpliced(draw(word.length + 1), 0, symbol);
    case 3:
      return word.with(at, symbol);
    default: {
      const other = draw(word.length);
      return word.with(at, word[other]!).with(other, here);
    }
  }
}
