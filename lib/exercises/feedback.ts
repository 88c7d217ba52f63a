import type { Transition } from "../automata/machine";

/** What an assignment lets students see. Each level includes those before it. */
export const FEEDBACK_LEVELS = [
  "receipt",
  "verdict",
  "witness",
  "diagnosis",
  "repair",
  "solution",
] as const;

export type FeedbackLevel = (typeof FEEDBACK_LEVELS)[number];

/** One true statement about an answer, and the parts of the answer that it points at. */
export interface Note {
  readonly code: string;
  /** Plain text, never Markdown, since it quotes students. Backticks mark words and names. */
  readonly message: string;
  readonly states?: readonly string[];
  readonly transitions?: readonly Transition[];
  /** Words worth replaying on the answer. */
  readonly words?: readonly string[];
  /** A half-open range of offsets in the answer's regular expression. */
  readonly span?: readonly [start: number, end: number];
  readonly cell?: string;
}

/** `follows`: not the true value, but correct given the student's own earlier slip. */
export interface CellMark {
  readonly cell: string;
  readonly mark: "right" | "wrong" | "follows";
}

/** What staff gave for one row of a rubric. */
interface RubricMark {
  readonly title: string;
  readonly points: number;
  readonly earned: number;
}

export interface Feedback {
  /** How scores come about, in words that hold for every answer to the problem. */
  readonly scoring?: string;
  readonly rubric?: readonly RubricMark[];
  /** The first evidence that the answer is wrong, as a sentence in the style of a note. */
  readonly summary?: string;
  /** Markdown: the author's own words on a known mistake. */
  readonly comment?: string;
  readonly witness?: string;
  readonly shouldAccept?: boolean;
  readonly cells?: readonly CellMark[];
  readonly diagnosis?: readonly Note[];
  readonly repair?: readonly Note[];
  /** Shown in place of those fields below `repair`, where in full they would give the answer away. */
  readonly sparing?: Pick<Feedback, "cells" | "diagnosis">;
}

const FIRST_SHOWN_AT: Record<Exclude<keyof Feedback, "sparing">, FeedbackLevel> = {
  scoring: "verdict",
  rubric: "verdict",
  summary: "witness",
  comment: "witness",
  witness: "witness",
  shouldAccept: "witness",
  cells: "witness",
  diagnosis: "diagnosis",
  repair: "repair",
};

export function reaches(level: FeedbackLevel, needed: FeedbackLevel): boolean {
  return FEEDBACK_LEVELS.indexOf(level) >= FEEDBACK_LEVELS.indexOf(needed);
}

/** Keeps only the fields listed for the level, so a field that has no level is never shown. */
export function cutFeedback(whole: Feedback, level: FeedbackLevel): Feedback {
  const feedback = reaches(level, "repair") ? whole : { ...whole, ...whole.sparing };
  return Object.fromEntries(
    Object.entries(FIRST_SHOWN_AT)
      .filter(([field, needed]) => field in feedback && reaches(level, needed))
      .map(([field]) => [field, feedback[field as keyof Feedback]]),
  );
}

/** The level that an assignment starts with. */
export function usualLevel(isPractice: boolean): "diagnosis" | "witness" {
  return isPractice ? "diagnosis" : "witness";
}
