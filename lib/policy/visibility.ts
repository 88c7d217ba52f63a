import type { FeedbackLevel } from "../exercises/feedback";
import { latest } from "./clock";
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

type Sitters = readonly (Learner & { readonly sitting?: Sitting })[];

/**
 * `students` must hold all who have an extension of their own or an accommodation. The class and its
 * sections count until they close, since somebody may yet join.
 */
function termsOfAll(assignment: AssignmentRules, students: Sitters, timeZone: string): Terms[] {
  const sections = assignment.extensions.flatMap(({ section }) => section ?? []);
  const groups = [null, ...sections].map((section) => ({ ...ANYBODY, section, sitting: null }));
  return [...groups, ...students]
    .map((one) => termsFor(assignment, one, timeZone, one.sitting))
    .filter(({ excuse }) => excuse === null);
}

/** Whether everybody's time is over. */
export function isOverForAll(
  assignment: AssignmentRules,
  students: Sitters,
  timeZone: string,
  now: Date,
): boolean {
  const all = termsOfAll(assignment, students, timeZone);
  return all.every((terms) => phaseAt(terms, now) === "closed");
}

export function lastClosing(
  assignment: AssignmentRules,
  students: Sitters,
  timeZone: string,
): Date | null {
  return latest(termsOfAll(assignment, students, timeZone).map(({ closesAt }) => closesAt));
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

/** Whoever can still sit a quiz after its release must not be told what is right meanwhile. */
function waitsForOwnClosing({ marksRelease, feedbackLevel }: ReleaseRules, terms: Terms): boolean {
  return marksRelease === "atOnce"
    ? feedbackLevel === "receipt"
    : terms.quiz !== null && terms.closesAt !== null;
}

/** How much a member sees of their marks. While they are held, that is a receipt. */
export function visibleLevel(rules: ReleaseRules, reader: Reader): FeedbackLevel {
  const { role, terms, now, overForAll } = reader;
  if (may(role, "review")) return "solution";
  if (!marksAreOut(rules, overForAll)) return "receipt";
  if (waitsForOwnClosing(rules, terms) && phaseAt(terms, now) !== "closed") return "receipt";
  return rules.feedbackLevel === "receipt" ? "verdict" : rules.feedbackLevel;
}

/** Of marks that a student can see: since when. `null` if they were never held. */
export function marksOutSince(
  rules: ReleaseRules & { readonly marksReleasedAt: Date | null },
  terms: Terms,
  overForAllAt: Date | null | undefined,
): Date | null {
  return latest([
    rules.marksReleasedAt,
    rules.marksRelease === "afterEverybody" && !rules.marksReleased ? overForAllAt : null,
    waitsForOwnClosing(rules, terms) ? terms.closesAt : null,
  ]);
}

/** Whether this change of the rules may show marks that were held. */
export function endsHolding(before: ReleaseRules, after: ReleaseRules): boolean {
  if (after.marksReleased) return !before.marksReleased;
  const heldUntilClosing = before.marksRelease === "atOnce" && before.feedbackLevel === "receipt";
  if (heldUntilClosing) return after.feedbackLevel !== "receipt";
  return !marksAreOut(before, false) && after.marksRelease !== before.marksRelease;
}

/** While marks are hidden, any work looks as if it were not yet graded. */
export function shownGrade(grade: Grade, level: FeedbackLevel): Grade {
  return level === "receipt" && grade.status === "graded" ? { status: "pending" } : grade;
}
