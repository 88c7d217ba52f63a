import { folded } from "../../text/search-text";
import type { GradedAssignment } from "./grades";
import type { ScoreColumn } from "./score-columns";

/** Which assignment goes into a column, and what that column is out of. */
export interface Match {
  readonly column: number;
  readonly assignmentId: string;
  readonly points: number;
}

/** With a space at each end, so that "Quiz 1" is not found in "Quiz 12" or "Quiz 1.5". */
function wordsOf(title: string): string {
  return ` ${
    folded(title)
      .match(/\p{L}+|\d+(?:\.\d+)*/gu)
      ?.join(" ") ?? title
  } `;
}

const LIKENESSES: readonly ((column: string, assignment: string) => boolean)[] = [
  (column, assignment) => wordsOf(column) === wordsOf(assignment),
  // Moodle puts the kind of activity first.
  (column, assignment) => wordsOf(column.replace(/^[^:]*:/, "")) === wordsOf(assignment),
  (column, assignment) =>
    wordsOf(column).includes(wordsOf(assignment)) ||
    wordsOf(assignment).includes(wordsOf(column.replace(/^[^:\d]*:/, ""))),
];

/** Equal titles first, and then one within the other. Where two would fit, it suggests neither. */
export function suggestMatches(
  columns: readonly ScoreColumn[],
  assignments: readonly GradedAssignment[],
): Match[] {
  const matches: Match[] = [];
  for (const isLike of LIKENESSES) {
    const free = assignments.filter(({ id }) => !matches.some((one) => one.assignmentId === id));
    const candidates = columns
      .filter(({ index }) => !matches.some(({ column }) => column === index))
      .map((column) => ({ column, fits: free.filter(({ title }) => isLike(column.title, title)) }));
    for (const { column, fits } of candidates) {
      const [only] = fits;
      if (!only || fits.length > 1) continue;
      if (candidates.filter((other) => other.fits.includes(only)).length > 1) continue;
      const points = column.points ?? only.outOf;
      matches.push({ column: column.index, assignmentId: only.id, points });
    }
  }
  return matches.sort((a, b) => a.column - b.column);
}
