import type { Clue } from "./work";

/** What more authors than this share is the class's own: a lecture, a book or a common slip. */
export const MOST_HOLDERS = 30;
/** A small class shows too little of what is usual to earn a lower bar. */
const LEAST_CLASS = 150;
const BAR = {
  /** Honest pairs pass a bar of b bits far less often than once in 2^b, so it can be this much lower. */
  slack: 1.5,
  /** With support from other problems, what a problem must show itself, and the margin on the sum. */
  own: 1,
  margin: 1,
  /** A student draws in one manner on every problem, which is no new evidence. */
  mannerOfDrawing: 2,
};
/** A copier may redo these from scratch, so that no difference in them costs more than this. */
export const REDONE_BITS = { position: 3, passage: 3 };
/** Of the other problems, the shares that a copier may have copied too. */
const SHARES_COPIED = [0.2, 0.5, 0.9];
/** A student has these on every problem, so they count only once. */
const HABITS: ReadonlySet<Clue["sort"]> = new Set(["name", "typing", "manner", "history"]);

export const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** The more pairs there are, the more it takes for one of them to stand out. */
export function bitsNeeded(authors: number): number {
  const size = Math.max(LEAST_CLASS, authors);
  return Math.log2((size * (size - 1)) / 2) - BAR.slack;
}

export function totalBits(clues: readonly Clue[]): number {
  const parts = { position: 0, passage: 0, rest: 0 };
  for (const { sort, bits } of clues) {
    if (sort === "position" || sort === "manner") parts.position += bits;
    else parts[sort === "passage" ? sort : "rest"] += bits;
  }
  return (
    parts.rest +
    Math.max(-REDONE_BITS.position, parts.position) +
    Math.max(-REDONE_BITS.passage, parts.passage)
  );
}

/** What one problem adds to the case on another. */
function supportFrom(clues: readonly Clue[]): number {
  const own = clues.filter(({ sort, bits }) => bits < 0 || !HABITS.has(sort));
  const drawn = totalBits(clues.filter(({ sort }) => sort === "position"));
  return totalBits(own) - Math.min(BAR.mannerOfDrawing, Math.max(0, drawn));
}

/** Each problem was either copied or not, so one that differs costs little, and never proves honesty. */
function together(problems: readonly number[]): number {
  const odds = SHARES_COPIED.map((share) =>
    problems.reduce((product, bits) => product * (1 - share + share * 2 ** Math.min(bits, 60)), 1),
  );
  return Math.log2(sum(odds) / odds.length);
}

/** For each problem, by how many bits the pair is over the bar. Below zero, it is not listed there. */
export function excessBits(clues: readonly (readonly Clue[])[], needed: number): number[] {
  const supports = clues.map(supportFrom);
  return clues.map((some, problem) => {
    const own = totalBits(some);
    if (totalBits(some.filter(({ sort }) => sort !== "manner" && sort !== "history")) < BAR.own)
      return -Infinity;
    const support = together(supports.toSpliced(problem, 1)) - BAR.margin;
    return own + Math.max(0, support) - needed;
  });
}

/** For a choice that is open: all of the bits if no other has it, and none if it is common. */
export function openWeight(bits: number, others: number, authors: number): number {
  const common = Math.min(MOST_HOLDERS, Math.max(4, authors / 2));
  return bits * Math.max(0, 1 - Math.log(others + 1) / Math.log(common));
}
