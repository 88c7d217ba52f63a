import { total } from "../../../policy/grade";
import type { Terms } from "../../../policy/terms";
import { db } from "../../base/db";
import { countedAssignments, currentStudents, type Student } from "../../courses/people/class-list";
import type { Course, LtiColumn, LtiMember, LtiScore } from "../../generated/client";
import { shownGrades, type ShownMarks } from "../../grades/gradebook/shown-grades";
import { nextTry } from "./retries";

export interface Score {
  readonly points: number;
  readonly outOf: number;
}

interface About {
  readonly student: Student;
  readonly assignmentId: string;
  readonly terms: Terms;
  /** What was last posted. */
  readonly last?: LtiScore;
}

/** A score that the LMS does not have yet. */
export interface Owed extends About {
  readonly state: "waiting";
  readonly score: Score;
  readonly column: LtiColumn;
  readonly person: LtiMember;
  readonly tryAt: Date;
}

/** `withdrawn` is a score in the LMS for which there is now none here. */
type Reason = "hidden" | "unmarked" | "withdrawn";

/** One student's grade for one assignment, beside what one column was sent. */
export type Cell =
  | Owed
  | (About & {
      readonly state: Reason | "sent" | "failed" | "no-column" | "unknown-student";
      readonly score?: Score;
    });

/**
 * Only a finished mark is ever sent. Anything else would clear the grade in the LMS, or show points
 * so far as final.
 */
function scoreOf({ held, items }: ShownMarks): Score | Reason {
  const { grade, outOf } = total(items);
  if (grade.status === "none" || grade.status === "excused" || outOf === 0) return "withdrawn";
  if (held) return "hidden";
  return grade.status === "graded" && !grade.provisional
    ? { points: grade.points, outOf }
    : "unmarked";
}

export function isSameScore(last: LtiScore | undefined, score: Score): last is LtiScore {
  return last?.points === score.points && last.outOf === score.outOf;
}

function cellOf(
  about: About,
  score: Score | Reason,
  { column, person }: { column?: LtiColumn; person?: LtiMember },
): Cell[] {
  const { last } = about;
  if (score === "withdrawn" && !last) return [];
  if (typeof score === "string") return [{ ...about, state: score }];
  if (!column) return [{ ...about, score, state: "no-column" }];
  if (!person) return [{ ...about, score, state: "unknown-student" }];
  const repeated = isSameScore(last, score) ? last : undefined;
  if (repeated?.arrived) return [{ ...about, score, state: "sent" }];
  const tryAt = repeated ? nextTry(repeated) : new Date(0);
  return tryAt
    ? [{ ...about, score, column, person, tryAt, state: "waiting" }]
    : [{ ...about, score, state: "failed" }];
}

/** The grades that students may see now, against what was sent: for the class, or only some of it. */
export async function compareGrades(
  tie: { readonly id: string; readonly course: Course },
  only?: readonly string[],
): Promise<Cell[]> {
  const { id: tieId, course } = tie;
  const among = { tieId, memberId: only && { in: [...only] } };
  // Before the grades, so that a post which is newer than these grades is newer than these rows too.
  const scores = await db().ltiScore.findMany({ where: { ltiMember: among } });
  const lastOf = new Map(scores.map((row) => [`${row.columnId} ${row.ltiMemberId}`, row]));
  const people = await db().ltiMember.findMany({ where: among });
  const personOf = new Map(people.map((person) => [person.memberId, person]));
  const columns = await db().ltiColumn.findMany({ where: { tieId } });
  // Where several courses of the LMS share this one, each has students of its own.
  const elsewhere = await db().ltiMember.findMany({
    where: { ...among, tieId: { not: tieId }, tie: { courseId: course.id } },
  });
  const others = new Set(elsewhere.map(({ memberId }) => memberId));
  const assignments = await countedAssignments(course.id);
  const students = (await currentStudents(course.id)).filter(
    ({ id }) => (only?.includes(id) ?? true) && (personOf.has(id) || !others.has(id)),
  );
  const shown = await shownGrades(course, assignments, students, new Date());

  return assignments.flatMap(({ id: assignmentId }, place) => {
    const own = columns.filter((column) => column.assignmentId === assignmentId);
    return students.flatMap((student, row) => {
      const marks = shown[row]![place]!;
      const [score, person] = [scoreOf(marks), personOf.get(student.id)];
      return (own.length > 0 ? own : [undefined]).flatMap((column) => {
        const last = lastOf.get(`${column?.id} ${person?.id}`);
        const about = { student, assignmentId, terms: marks.terms, last };
        return cellOf(about, score, { column, person });
      });
    });
  });
}
