import { gradeItem, type Marked } from "../../../policy/grade";
import { isUndrawn } from "../../../policy/quiz";
import type { Learner, Terms } from "../../../policy/terms";
import { loadTerms, type CourseRules, type Ruled } from "../../assignments/load-terms";
import { prepared } from "../../base/prepared";
import { streamAttempts } from "./stream-attempts";
import { restsOnLateWork } from "../../../policy/class-marks";

export interface ItemGrade extends Marked {
  readonly overridden: boolean;
  /** Only where it was asked for. */
  readonly late?: boolean;
}

export interface Gradable extends Ruled {
  readonly items: readonly { readonly id: string; readonly points: number }[];
}

const selectOverrides = prepared<{ memberId: string; itemId: string; points: number | null }>(
  "overrides",
  `SELECT "memberId", "itemId", points FROM "Override"
   WHERE "memberId" = ANY($1) AND "itemId" = ANY($2)`,
);

/**
 * Grades every item for every student, in a few queries. `summarise` gets one student's marks, by
 * assignment and then by item, with their terms on each assignment. Only what it returns is kept.
 */
export async function gradeStudents<Student extends Learner, Summary>(
  course: CourseRules,
  assignments: readonly Gradable[],
  students: readonly Student[],
  summarise: (marks: ItemGrade[][], student: Student, terms: Terms[]) => Summary,
  { withLateness = false } = {},
): Promise<Summary[]> {
  const memberIds = students.map(({ id }) => id);
  const itemIds = assignments.flatMap(({ items }) => items.map(({ id }) => id));
  const overrides = await selectOverrides(memberIds, itemIds);
  const overrideOf = new Map(overrides.map((one) => [`${one.memberId} ${one.itemId}`, one]));
  const termsOf = await loadTerms(course, assignments, students);

  const summaries: Summary[] = [];
  await streamAttempts(memberIds, itemIds, (row, attemptsAt) => {
    const student = students[row]!;
    let column = 0;
    const allTerms = assignments.map((assignment) => termsOf(assignment, student));
    const marks = assignments.map((assignment, place) => {
      const terms = allTerms[place]!;
      return assignment.items.map(({ id, points: outOf }, index) => {
        const override = overrideOf.get(`${student.id} ${id}`);
        const [attempts, undrawn] = [attemptsAt[column++]!, isUndrawn(terms, id, index)];
        const work = { outOf, terms, attempts, override, undrawn };
        const grade = gradeItem(work);
        const mark = {
          grade,
          outOf,
          overridden: override !== undefined && grade.status === "graded",
        };
        return withLateness && restsOnLateWork(work, grade) ? { ...mark, late: true } : mark;
      });
    });
    summaries.push(summarise(marks, student, allTerms));
  });
  return summaries;
}
