import type { Role } from "../../../policy/permissions";
import type { Learner, Terms } from "../../../policy/terms";
import { marksOutSince, shownGrade, visibleLevel } from "../../../policy/visibility";
import { overForAll, waitsForEverybody, type CourseRules } from "../../assignments/load-terms";
import { gradeStudents, type Gradable, type ItemGrade } from "./grade-students";

export interface ShownMarks {
  readonly terms: Terms;
  /** The member may not see these marks yet, so each graded item reads `pending`. */
  readonly held: boolean;
  /** Since when marks that were held can be seen. */
  readonly outAt: Date | null;
  readonly items: readonly ItemGrade[];
}

/** The marks that each member may see of their own, by member and then by assignment. */
export async function shownGrades(
  course: CourseRules,
  assignments: readonly Gradable[],
  members: readonly (Learner & { readonly role?: Role })[],
  now: Date,
): Promise<ShownMarks[][]> {
  const over = await overForAll(course, assignments.filter(waitsForEverybody), now);
  return gradeStudents(course, assignments, members, (marks, { role = "student" }, allTerms) =>
    assignments.map((assignment, column) => {
      const terms = allTerms[column]!;
      const reader = { role, terms, now, overForAll: over.has(assignment.id) };
      const level = visibleLevel(assignment, reader);
      const items = marks[column]!.map((mark) => {
        const grade = shownGrade(mark.grade, level);
        return { ...mark, grade, overridden: mark.overridden && grade.status === "graded" };
      });
      const held = level === "receipt";
      const outAt = held ? null : marksOutSince(assignment, terms, over.get(assignment.id));
      return { terms, held, outAt, items };
    }),
  );
}
