import { addTo, type Clue, type SharedClue } from "./work";

/** What more authors than this share is the class's own: a lecture, a book or a common slip. */
export const MOST_HOLDERS = 30;
/** A choice is open when this share of the answers to it were given only once. */
const OPEN_SHARE = 0.8;
/** Fewer pairs than this say too little about how often two agree. */
const LEAST_PAIRS = 200;
/** A small class shows too little of what is usual to earn a lower bar. */
const LEAST_CLASS = 100;
const MARGIN_BITS = 6;

/** Clues of one family go together, so each further one counts for this much of the one before. */
const FADE = { position: 0.9, name: 0.7, answer: 0.5, typing: 0, passage: 1, run: 0.5, variant: 0 };
type Family = keyof typeof FADE;

/** Two who build alike also go wrong alike, so these three are one family. */
function familyOf({ sort }: Clue): Family {
  return sort === "wrong" || sort === "build" || sort === "needless" ? "answer" : sort;
}

export const pairsAmong = (count: number): number => (count * (count - 1)) / 2;

/** The more pairs there are, the more it takes for one of them to stand out. */
export function bitsNeeded(authors: number): number {
  return Math.log2(pairsAmong(Math.max(LEAST_CLASS, authors))) + MARGIN_BITS;
}

export function totalBits(clues: readonly SharedClue[]): number {
  const families = new Map<Family, SharedClue[]>();
  for (const clue of clues.toSorted((a, b) => b.bits - a.bits))
    addTo(families, familyOf(clue), clue);
  let total = 0;
  for (const [family, all] of families) {
    for (const [rank, { bits, holders }] of all.entries()) {
      // Names come in sets, so a set that others have too is hardly more than one name.
      const share = family === "name" && rank > 0 ? 1 / (holders - 1) : 1;
      total += bits * share * FADE[family] ** rank;
    }
  }
  return total;
}

/** For a choice that is open: all of the bits if two have it, and none if it is common. */
export function openWeight(bits: number, holders: number, authors: number): number {
  const common = Math.min(MOST_HOLDERS, Math.max(4, authors / 2));
  return bits * Math.max(0, 1 - Math.log(holders - 1) / Math.log(common));
}

/**
 * From how many authors gave each answer to one choice: for each such number, how seldom a pair
 * agrees on an answer that is at least as rare, in bits. Nothing if the choice is open.
 */
export function surprises(
  holders: readonly number[],
  pairs: number,
): Map<number, number> | undefined {
  // Three more of each, or a handful of answers with one copy among them would not be open.
  const once = holders.filter((count) => count === 1).length;
  if (pairs < LEAST_PAIRS || once + 3 >= OPEN_SHARE * (holders.length + 3)) return undefined;
  const bits = new Map<number, number>();
  let agreeing = 0;
  for (const count of holders.toSorted((a, b) => a - b)) {
    agreeing += pairsAmong(count);
    bits.set(count, Math.max(0, Math.log2(pairs / agreeing)));
  }
  return bits;
}
