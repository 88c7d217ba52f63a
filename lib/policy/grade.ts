import { cameTooLate, effectiveResult, statusOf, type Attempt } from "./attempts";
import { earliest } from "./clock";
import { latePercent } from "./lateness";
import type { Terms } from "./terms";

/** Zero, not attempted, not yet graded and excused are all different. */
export type Grade =
  | { readonly status: "none" | "pending" }
  | {
      readonly status: "excused";
      /** The quiz drew other problems for the student. */
      readonly undrawn?: true;
    }
  | {
      readonly status: "graded";
      readonly points: number;
      /** Some work is still unmarked, so the points may change. */
      readonly provisional: boolean;
    };

function roundPoints(points: number): number {
  return Math.round(Number((points * 100).toPrecision(12))) / 100;
}

/** What a score earns, to two decimals. Rounding never makes a wrong answer worth full marks. */
export function pointsFor(score: number, outOf: number, penaltyPercent = 0): number {
  const points = roundPoints((score * outOf * (100 - penaltyPercent)) / 100);
  return score < 1 ? Math.max(0, Math.min(points, roundPoints(outOf - 0.01))) : points;
}

export interface ItemWork {
  readonly outOf: number;
  readonly terms: Terms;
  /** Oldest first. */
  readonly attempts: readonly Attempt[];
  /** `null` points excuse the student. */
  readonly override?: { readonly points: number | null };
  /** As `isUndrawn` says. Work that the item has nevertheless still counts. */
  readonly undrawn?: boolean;
}

/** The one place where a grade comes from. Every screen and export calls it. */
export function gradeItem({ outOf, terms, attempts: all, override, undrawn }: ItemWork): Grade {
  const attempts = all.filter((attempt) => !cameTooLate(terms, attempt));
  if (undrawn && attempts.length === 0 && !override) return { status: "excused", undrawn };
  if (terms.excuse) return { status: "excused" };
  if (override) {
    return override.points === null
      ? { status: "excused" }
      : { status: "graded", points: override.points, provisional: false };
  }
  if (attempts.length === 0) return { status: "none" };

  const candidates = candidatesAmong(attempts, terms);
  const earned = candidates.flatMap((attempt) => earnedBy(attempt, outOf, terms) ?? []);
  if (earned.length === 0) return { status: "pending" };
  const points = earned.reduce((best, next) => Math.max(best, next));
  const unbeatable = terms.countedAttempt === "best" && points >= outOf;
  return {
    status: "graded",
    points,
    provisional: earned.length < candidates.length && !unbeatable,
  };
}

/** When the answer that the grade rests on was received: the first of those that earn most. */
export function countedReceipt({ outOf, terms, attempts }: ItemWork): Date | null {
  const inTime = attempts.filter((attempt) => !cameTooLate(terms, attempt));
  const candidates = candidatesAmong(inTime, terms);
  const earned = candidates.map((attempt) => earnedBy(attempt, outOf, terms) ?? -1);
  const most = Math.max(...earned);
  return earliest(
    candidates.map(({ receivedAt }, at) => (earned[at] === most ? receivedAt : null)),
  );
}

/** `null` while it has no score. */
function earnedBy({ results, receivedAt }: Attempt, outOf: number, terms: Terms): number | null {
  const score = effectiveResult(results)?.score ?? null;
  return score === null ? null : pointsFor(score, outOf, latePercent(terms, receivedAt));
}

/** All, or else the last that was not given back and the later ones, which staff may yet mark. */
function candidatesAmong(attempts: readonly Attempt[], terms: Terms): readonly Attempt[] {
  if (terms.countedAttempt === "best") return attempts;
  const inOrder = attempts.toSorted((a, b) => a.receivedAt.getTime() - b.receivedAt.getTime());
  const last = inOrder.findLastIndex((attempt) => statusOf(attempt.results) !== "limit");
  return inOrder.slice(Math.max(0, last));
}

export interface Marked {
  readonly grade: Grade;
  readonly outOf: number;
}

/** Adds up items or assignments. What is excused counts neither for nor against. */
export function total(parts: readonly Marked[]): Marked {
  const counted = parts.filter(({ grade }) => grade.status !== "excused");
  const outOf = roundPoints(counted.reduce((sum, part) => sum + part.outOf, 0));
  if (counted.length === 0 && parts.length > 0) return { grade: { status: "excused" }, outOf };

  const grades = counted.map(({ grade }) => grade);
  const graded = grades.filter((grade) => grade.status === "graded");
  const pending = grades.some((grade) => grade.status === "pending");
  if (graded.length === 0) return { grade: { status: pending ? "pending" : "none" }, outOf };
  const points = roundPoints(graded.reduce((sum, grade) => sum + grade.points, 0));
  const provisional = pending || graded.some((grade) => grade.provisional);
  return { grade: { status: "graded", points, provisional }, outOf };
}
