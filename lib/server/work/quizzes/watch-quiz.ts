import { quizState, type QuizState } from "../../../policy/quiz";
import { ANYBODY, type Terms } from "../../../policy/terms";
import type { Actor } from "../../accounts/actor";
import { loadTerms } from "../../assignments/load-terms";
import { db } from "../../base/db";
import { found } from "../../base/service-error";
import { asId } from "../../base/text";
import { currentStudents, type Student } from "../../courses/people/class-list";
import { placeIn } from "../../courses/place";

export interface Sitter {
  readonly student: Student;
  readonly state: QuizState;
  readonly terms: Terms;
  /** How many problems they have handed in an answer to. */
  readonly answered: number;
}

export interface QuizWatch {
  readonly title: string;
  readonly accessCode: string | null;
  readonly addedMinutes: number;
  readonly usual: Terms;
  /** In the order of their names. */
  readonly sitters: readonly Sitter[];
}

/** Who has started and who has finished. */
export async function watchQuiz(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  now = new Date(),
): Promise<QuizWatch> {
  const { course } = await placeIn(actor, courseId, "review");
  const where = { id: asId(assignmentId), courseId, isQuiz: true };
  const row = await db().assignment.findFirst({ where, include: { extensions: true } });
  const quiz = found(row, "quiz");
  const students = await currentStudents(courseId);
  const [termsOf, counts] = await Promise.all([
    loadTerms(course, [quiz], students),
    db().$queryRaw<{ memberId: string; count: number }[]>`
      SELECT s."memberId", count(DISTINCT s."itemId")::int FROM "Submission" s
      JOIN "Item" i ON i.id = s."itemId" WHERE i."assignmentId" = ${quiz.id} GROUP BY 1`,
  ]);
  const answered = new Map(counts.map(({ memberId, count }) => [memberId, count]));
  const sitters = students.map((student) => {
    const terms = termsOf(quiz, student);
    const state = quizState(terms, now);
    return { student, terms, state, answered: answered.get(student.id) ?? 0 };
  });
  const { title, accessCode, addedMinutes } = quiz;
  return { title, accessCode, addedMinutes, usual: termsOf(quiz, ANYBODY), sitters };
}
