import { gradeItem, type Marked } from "../../../policy/grade";
import { termsFor, type AssignmentRules } from "../../../policy/terms";
import { db } from "../../base/db";
import { streamAttempts } from "./stream-attempts";

export interface ItemGrade extends Marked {
  readonly overridden: boolean;
}

interface Gradable extends AssignmentRules {
  readonly items: readonly { readonly id: string; readonly points: number }[];
}

/**
 * Grades every item for every student, in two queries. `summarise` gets one student's marks, by
 * assignment and then by item, and only what it returns is kept.
 */
export async function gradeStudents<
  Student extends { id: string; section: string | null },
  Summary,
>(
  { timeZone }: { readonly timeZone: string },
  assignments: readonly Gradable[],
  students: readonly Student[],
  summarise: (marks: ItemGrade[][], student: Student) => Summary,
): Promise<Summary[]> {
  const memberIds = students.map(({ id }) => id);
  const itemIds = assignments.flatMap(({ items }) => items.map(({ id }) => id));
  const overrides = await db().$queryRaw<
    { memberId: string; itemId: string; points: number | null }[]
  >`
    SELECT "memberId", "itemId", points FROM "Override"
    WHERE "memberId" = ANY(${memberIds}) AND "itemId" = ANY(${itemIds})`;
  const overrideOf = new Map(overrides.map((one) => [`${one.memberId} ${one.itemId}`, one]));

  const summaries: Summary[] = [];
  await streamAttempts(memberIds, itemIds, (row, attemptsAt) => {
    const student = students[row]!;
    let column = 0;
    const marks = assignments.map((assignment) => {
      const terms = termsFor(assignment, student, timeZone);
      return assignment.items.map(({ id, points: outOf }) => {
        const override = overrideOf.get(`${student.id} ${id}`);
        const grade = gradeItem({ outOf, terms, attempts: attemptsAt[column++]!, override });
        return { grade, outOf, overridden: override !== undefined && grade.status === "graded" };
      });
    });
    summaries.push(summarise(marks, student));
  });
  return summaries;
}
