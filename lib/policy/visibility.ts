import type { FeedbackLevel } from "../exercises/feedback";
import type { Grade } from "./grade";
import { may, type Role } from "./permissions";
import {
  ANYBODY,
  phaseAt,
  termsFor,
  type AssignmentRules,
  type Learner,
  type Sitting,
  type Terms,
} from "./terms";

export const MARKS_RELEASES = ["atOnce", "afterEverybody", "byHand"] as const;

export interface ReleaseRules {
  readonly feedbackLevel: FeedbackLevel;
  readonly marksRelease: (typeof MARKS_RELEASES)[number];
  /** An instructor has released them. */
  readonly marksReleased: boolean;
}

/**
 * Whether everybody's time is over. `students` must hold all who have an extension of their own or
 * an accommodation. The class and its sections count until they close, since somebody may yet join.
 */
export function isOverForAll(
  assignment: AssignmentRules,
  students: readonly (Learner & { readonly sitting?: Sitting })[],
  timeZone: string,
  now: Date,
): boolean {
  const sections = assignment.extensions.flatMap(({ section }) => section ?? []);
  const groups = [null, ...sections].map((section) => ({ ...ANYBODY, section, sitting: null }));
  return [...groups, ...students].every((one) => {
    const terms = termsFor(assignment, one, timeZone, one.sitting);
    return terms.excuse !== null || phaseAt(terms, now) === "closed";
  });
}

export function marksAreOut(rules: ReleaseRules, overForAll: boolean): boolean {
  const { marksRelease, marksReleased } = rules;
  return (
    marksRelease === "atOnce" || marksReleased || (marksRelease === "afterEverybody" && overForAll)
  );
}

interface Reader {
  readonly role: Role;
  readonly terms: Terms;
  readonly now: Date;
  readonly overForAll: boolean;
}

/** How much a member sees of their marks. While they are held, that is a receipt. */
export function visibleLevel(rules: ReleaseRules, reader: Reader): FeedbackLevel {
  const { role, terms, now, overForAll } = reader;
  if (may(role, "review")) return "solution";
  if (!marksAreOut(rules, overForAll)) return "receipt";
  const { feedbackLevel: level, marksRelease } = rules;
  // Whoever can still sit a quiz after its release must not be told what is right meanwhile.
  const waitsForOwnClosing =
    marksRelease === "atOnce"
      ? level === "receipt"
      : terms.quiz !== null && terms.closesAt !== null;
  if (waitsForOwnClosing && phaseAt(terms, now) !== "closed") return "receipt";
  return level === "receipt" ? "verdict" : level;
}

/** While marks are hidden, any work looks as if it were not yet graded. */
export function shownGrade(grade: Grade, level: FeedbackLevel): Grade {
  return level === "receipt" && grade.status === "graded" ? { status: "pending" } : grade;
}
