import type { Marked } from "../../policy/grade";
import type { Lms } from "../sheets/fields";
import type { Reason } from "./notices";

export const EXCUSED_IN_CANVAS = "EX";

/** To two decimals. Rounding never turns less than full marks into full marks. */
function scaled(points: number, outOf: number, target: number): number {
  if (outOf === target || outOf === 0 || target === 0) return points;
  const hundredths = Math.round(Number(((points / outOf) * target * 100).toPrecision(12)));
  const most = points < outOf ? Math.max(0, Math.round(target * 100) - 1) : Infinity;
  return Math.min(hundredths, most) / 100;
}

interface Column {
  /** What the assignment is worth here. */
  readonly outOf: number;
  /** What its column is worth in the LMS. */
  readonly points: number;
}

/**
 * A mark as an LMS takes it, or `undefined` where there is none to give. Work that is only partly
 * marked has none, since the LMS would show the points so far as the final grade.
 */
export function lmsScore(
  { grade, outOf }: Marked,
  column: Column,
  format: Lms | null,
  note: (reason: Reason) => void,
): string | undefined {
  if (grade.status === "excused" && format === "canvas") return EXCUSED_IN_CANVAS;
  if (grade.status !== "graded") {
    note(grade.status === "none" ? "missing" : grade.status);
    return undefined;
  }
  if (grade.provisional) {
    note("pending");
    return undefined;
  }
  if (outOf !== column.outOf) note("partly-excused");
  const points = scaled(grade.points, outOf, column.points);
  // One score out of range makes Moodle refuse the whole file.
  const inRange = format === "moodle" ? Math.max(0, Math.min(points, column.points)) : points;
  if (inRange !== points) note("capped");
  return inRange.toFixed(2);
}
