import type { StoredResult } from "../../../policy/attempts";
import { gradeItem, type Grade } from "../../../policy/grade";
import { isSet } from "../../../policy/quiz";
import { loadTerms } from "../../assignments/load-terms";
import { db } from "../../base/db";
import type { StaffItem } from "./staff-item";

export const RESULT_FIELDS = {
  id: true,
  graderVersion: true,
  inForce: true,
  outcome: true,
  score: true,
  regradeId: true,
} as const;

const ATTEMPT_FIELDS = {
  id: true,
  answerHash: true,
  variantId: true,
  receivedAt: true,
  results: { select: RESULT_FIELDS },
} as const;

interface ClassAttempt {
  readonly id: string;
  readonly afterClosing?: boolean;
  readonly answerHash: string;
  readonly variantId: string | null;
  readonly receivedAt: Date;
  readonly results: readonly (StoredResult & { readonly regradeId: number | null })[];
}

export interface StudentWork {
  readonly id: string;
  readonly name: string;
  readonly attempts: readonly ClassAttempt[];
  /** The student's grade for the item, if their attempts were these. */
  gradeWith(attempts: readonly ClassAttempt[]): Grade;
}

/** Every current student's attempts at an item that is set for them, without the answers. */
export async function classWork(item: StaffItem): Promise<StudentWork[]> {
  const students = await db().member.findMany({
    where: { courseId: item.course.id, role: "student", droppedAt: null },
    select: {
      id: true,
      name: true,
      section: true,
      timeFactor: true,
      extraDays: true,
      overrides: { where: { itemId: item.id }, select: { points: true } },
      submissions: {
        where: { itemId: item.id },
        select: ATTEMPT_FIELDS,
        orderBy: { number: "asc" },
      },
      shares: {
        where: { submission: { itemId: item.id } },
        select: { afterClosing: true, submission: { select: ATTEMPT_FIELDS } },
        orderBy: { id: "asc" },
      },
    },
    orderBy: { name: "asc" },
  });
  const termsOf = await loadTerms(item.course, [item.assignment], students);
  return students.flatMap(({ name, overrides: [override], submissions, shares, ...learner }) => {
    const terms = termsOf(item.assignment, learner);
    if (terms.quiz?.sitting && !isSet(terms, item.id) && submissions.length === 0) return [];
    const shared = shares.map(({ submission, afterClosing }) => ({ ...submission, afterClosing }));
    return {
      id: learner.id,
      name,
      attempts:
        shared.length === 0
          ? submissions
          : [...submissions, ...shared].sort(
              (a, b) => a.receivedAt.getTime() - b.receivedAt.getTime(),
            ),
      gradeWith: (attempts: readonly ClassAttempt[]) =>
        gradeItem({ outOf: item.points, terms, attempts, override }),
    };
  });
}
