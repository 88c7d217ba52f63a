import type { CellMark, Feedback, Note } from "../feedback";

/** One of a list of questions that each have one of two answers. */
export interface Question {
  readonly truth: boolean;
  /** 0 if it was answered rightly, and 1 for a whole mistake. */
  readonly mistake: number;
}

/** A coin gets half right. At 2 that would score 0 on average, but luck would still pay well. */
const PENALTY = 3;

export function balancedScoring(yes: string, no: string): string {
  return `The ${yes} and the ${no} are each worth half of the marks. A mistake or a blank costs three times its share, and the score never goes below 0. So giving the same answer throughout earns nothing, and guessing next to nothing.`;
}

export function balancedScore(questions: readonly Question[]): number {
  const shares = [true, false].map((side) => {
    const asked = questions.filter(({ truth }) => truth === side);
    return asked.reduce((sum, { mistake }) => sum + mistake, 0) / Math.max(1, asked.length);
  });
  // Rounded, so that an exact 0 is not left as a speck of floating point.
  return Math.max(0, Number((1 - (PENALTY * (shares[0]! + shares[1]!)) / 2).toFixed(9)));
}

/** To mark a yes or no as wrong is to answer it, so an attempt gives away just the one question. */
export function onlyAbout(
  cell: string,
  cells: readonly CellMark[],
  diagnosis: readonly Note[],
): Feedback["sparing"] {
  const isIt = (part: CellMark | Note): boolean => part.cell === cell;
  return { cells: cells.filter(isIt), diagnosis: diagnosis.filter(isIt) };
}
