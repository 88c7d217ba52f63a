import { listed, quote } from "../../text/wording";
import { sum } from "./weights";
import { addTo, type Clue } from "./work";

/** Less than this is no reason to give, unless it is the best one, or the answer itself. */
const LEAST_BITS = 2;
const MOST_NAMED = 4;

export interface Reason {
  readonly sort: Clue["sort"];
  /** In the style of a note's message. */
  readonly text: string;
  /** How many other authors have the rarest part of it, where that can be counted. */
  readonly others?: number;
}

function named(clues: readonly Clue[]): string {
  const names = [...new Set(clues.flatMap(({ shown }) => shown ?? []))];
  return listed(names.slice(0, MOST_NAMED).map(quote));
}

const MANNERS: Readonly<Record<string, string>> = {
  "on the grid": "Both drawings keep to the editor's grid.",
  "off the grid": "Neither drawing keeps to the editor's grid.",
};

const WORDING: Readonly<Record<Reason["sort"], (clues: readonly Clue[]) => string>> = {
  position: (clues) =>
    `With one drawing laid over the other, ${clues[0]!.shown} states are in exactly the same place.`,
  manner: (clues) => MANNERS[clues[0]!.value] ?? "Neither placed the states by hand.",
  name: (clues) => `Both use unusual names, such as ${named(clues)}.`,
  needless: () => "Both have the same needless states, which repeat another or cannot be reached.",
  build: () => "Both chose the same one of many possible answers, apart from names and layout.",
  order: (clues) =>
    `Both made their ${listed(clues.map(({ shown }) => shown!))} in the same order.`,
  typing: () => "Both use signs and spaces in the same way.",
  passage: (clues) =>
    `About ${clues.length + 3} words are the same in both, starting with ${named(clues.slice(0, 1))}.`,
  wrong: ({ length }) =>
    length === 1
      ? "Both sent the same wrong answer."
      : `Both sent the same ${length} wrong answers.`,
  run: () => "Wrong answers came in the same order.",
  history: () => "Neither sent an answer that the other did not.",
  left: () => "Neither went on to a right answer.",
  variant: () => "The first answer is wrong for its own variant, and right for that of the second.",
};

const bitsIn = (clues: readonly Clue[]): number => sum(clues.map(({ bits }) => bits));

/** Strongest first. */
export function reasonsFor(clues: readonly Clue[]): Reason[] {
  const bySort = new Map<Reason["sort"], Clue[]>();
  for (const clue of clues) if (clue.value !== "") addTo(bySort, clue.sort, clue);
  return [...bySort]
    .sort(([, a], [, b]) => bitsIn(b) - bitsIn(a))
    .filter(([sort, all], rank) => rank === 0 || sort === "build" || bitsIn(all) >= LEAST_BITS)
    .map(([sort, all]) => {
      const counts = all.flatMap(({ others }) => others ?? []);
      return {
        sort,
        text: WORDING[sort](all),
        ...(counts.length > 0 && { others: Math.min(...counts) }),
      };
    });
}

/** The submission on one side that has most of the clues, and the earliest of several. */
export function mostTelling(clues: readonly Clue[], side: 0 | 1, ids: readonly string[]): string {
  const stray = clues.find(({ sort }) => sort === "variant");
  if (stray) return stray.attempts![side];
  const bitsOf = (id: string): number =>
    bitsIn(clues.filter(({ attempts }) => attempts?.[side] === id));
  return ids.reduce((best, id) => (bitsOf(id) > bitsOf(best) ? id : best));
}
