import { gradeItem, type Grade, type ItemWork, type Marked } from "./grade";
import { daysLate } from "./lateness";
import { phaseAt, type Terms } from "./terms";

/** Whether the grade rests on late work: what came in time would give another. */
export function restsOnLateWork(work: ItemWork, grade: Grade): boolean {
  const inTime = work.attempts.filter(({ receivedAt }) => daysLate(work.terms, receivedAt) === 0);
  if (inTime.length === work.attempts.length) return false;
  const without = gradeItem({ ...work, attempts: inTime });
  return grade.status === "graded" && without.status === "graded"
    ? grade.points !== without.points
    : grade.status !== without.status;
}

/** Nothing handed in is a zero once the student can no longer hand anything in. */
export function missingAsZero(mark: Marked, terms: Terms, now: Date): Marked {
  if (mark.grade.status !== "none" || phaseAt(terms, now) !== "closed") return mark;
  return { ...mark, grade: { status: "graded", points: 0, provisional: false } };
}

export interface Average {
  readonly points: number;
  /** Those who have a grade. */
  readonly students: number;
}

/** Of the graded marks, each scaled to `outOf`, since an excuse changes what one is out of. */
export function averageOf(marks: readonly Marked[], outOf: number): Average | null {
  const points = marks.flatMap(({ grade, outOf: own }) =>
    grade.status === "graded" ? grade.points * (own > 0 ? outOf / own : 1) : [],
  );
  if (points.length === 0) return null;
  const mean = points.reduce((sum, one) => sum + one) / points.length;
  return { points: Math.round(mean * 100) / 100, students: points.length };
}
