import { counted, listed, quote } from "../../text/wording";
import { totalBits } from "./weights";
import { addTo, type SharedClue } from "./work";

/** Less than this is no reason to give. */
const LEAST_BITS = 2;
const MOST_NAMED = 4;

export interface Reason {
  readonly sort: SharedClue["sort"];
  /** In the style of a note's message. */
  readonly text: string;
  /** How many other authors have the rarest part of it. */
  readonly others: number;
}

function named(clues: readonly SharedClue[]): string {
  const names = [...new Set(clues.flatMap(({ shown }) => shown ?? []))];
  return listed(names.slice(0, MOST_NAMED).map(quote));
}

const WORDING: Readonly<Record<Reason["sort"], (clues: readonly SharedClue[]) => string>> = {
  position: ({ length }) =>
    `${counted(length, "state")} ${length === 1 ? "lies" : "lie"} at exactly the same distance and angle from a neighbour.`,
  name: (clues) => `Both use unusual names, such as ${named(clues)}.`,
  needless: () => "Both have the same needless states, which repeat another or cannot be reached.",
  build: () => "Both chose the same one of many possible answers, apart from names and layout.",
  typing: () => "Both use signs and spaces in the same way.",
  passage: (clues) =>
    `They share ${counted(clues.length, "uncommon run")} of ten words, such as ${named(clues.slice(0, 1))}.`,
  wrong: ({ length }) =>
    length === 1
      ? "Both sent the same wrong answer."
      : `Both sent the same ${length} wrong answers.`,
  run: () => "Wrong answers came in the same order.",
  variant: () => "The first answer is wrong for its own variant, and right for that of the second.",
};

/** Strongest first. */
export function reasonsFor(clues: readonly SharedClue[]): Reason[] {
  const bySort = new Map<Reason["sort"], SharedClue[]>();
  for (const clue of clues.toSorted((a, b) => b.bits - a.bits)) addTo(bySort, clue.sort, clue);
  return [...bySort]
    .filter(([, all]) => totalBits(all) >= LEAST_BITS)
    .sort(([, a], [, b]) => totalBits(b) - totalBits(a))
    .map(([sort, all]) => ({
      sort,
      text: WORDING[sort](all),
      others: Math.max(0, Math.min(...all.map(({ holders }) => holders)) - 2),
    }));
}

/** The submission on one side that has most of the clues, and the earliest of several. */
export function mostTelling(
  clues: readonly SharedClue[],
  side: 0 | 1,
  ids: readonly string[],
): string {
  const stray = clues.find(({ sort }) => sort === "variant");
  if (stray) return stray.attempts[side][0]!;
  const bitsOf = (id: string): number =>
    totalBits(clues.filter(({ attempts }) => attempts[side].includes(id)));
  return ids.reduce((best, id) => (bitsOf(id) > bitsOf(best) ? id : best));
}
