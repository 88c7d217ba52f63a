import { takesLateDays } from "../../policy/late-days";
import { termsFor, type AssignmentRules, type Learner, type Terms } from "../../policy/terms";
import { isOverForAll, lastClosing } from "../../policy/visibility";
import { db } from "../base/db";
import { prepared } from "../base/prepared";
import type { Assignment, Course, Sitting } from "../generated/client";
import { loadLateDays } from "./late-days";

export type Ruled = Assignment & AssignmentRules;

export type CourseRules = Pick<Course, "id" | "timeZone" | "lateDays">;

export type TermsOf = (assignment: Ruled, learner: Learner) => Terms;

const selectSittings = prepared<Sitting>(
  "sittings",
  `SELECT * FROM "Sitting" WHERE "assignmentId" = ANY($1) AND "memberId" = ANY($2)`,
);

/**
 * The terms of these members on these assignments, with their quiz starts and late days. It asks
 * the database nothing unless there is a quiz, or the course has late days.
 */
export async function loadTerms(
  course: CourseRules,
  assignments: readonly Ruled[],
  learners: readonly Learner[],
): Promise<TermsOf> {
  const quizIds = assignments.filter(({ isQuiz }) => isQuiz).map(({ id }) => id);
  const memberIds = learners.map(({ id }) => id);
  const [sittings, lateDaysOf] = await Promise.all([
    quizIds.length > 0 ? selectSittings(quizIds, memberIds) : [],
    course.lateDays > 0 && assignments.some(takesLateDays) ? loadLateDays(course, learners) : null,
  ]);
  const sittingOf = new Map(sittings.map((one) => [`${one.assignmentId} ${one.memberId}`, one]));
  return (assignment, learner) => {
    const sitting = assignment.isQuiz ? sittingOf.get(`${assignment.id} ${learner.id}`) : null;
    const terms = termsFor(assignment, learner, course.timeZone, sitting);
    const lateDays = lateDaysOf?.get(learner.id)?.get(assignment.id);
    return lateDays ? { ...terms, lateDays } : terms;
  };
}

/** By id, the assignments on which everybody's time is over, and since when. No query until one may be. */
export async function overForAll(
  course: CourseRules,
  assignments: readonly Ruled[],
  now: Date,
): Promise<Map<string, Date | null>> {
  const closed = assignments.filter((one) => isOverForAll(one, [], course.timeZone, now));
  if (closed.length === 0) return new Map();
  const extended = closed.flatMap((one) => one.extensions.flatMap((own) => own.memberId ?? []));
  // A student in two sections may have the closing time of one and the extra minutes of the other.
  const mayCombine = closed.some(({ extensions }) =>
    extensions.some(({ section, extraMinutes }) => section !== null && extraMinutes > 0),
  );
  const students = await db().member.findMany({
    where: {
      ...{ courseId: course.id, role: "student", droppedAt: null },
      OR: [
        { id: { in: extended } },
        { timeFactor: { gt: 1 } },
        { extraDays: { gt: 0 } },
        ...(mayCombine ? [{ section: { not: null } }] : []),
      ],
    },
    include: { sittings: true },
  });
  const over = closed.flatMap((assignment) => {
    const sitters = students.map((student) => ({
      ...student,
      sitting: student.sittings.find(({ assignmentId }) => assignmentId === assignment.id),
    }));
    if (!isOverForAll(assignment, sitters, course.timeZone, now)) return [];
    return [[assignment.id, lastClosing(assignment, sitters, course.timeZone)] as const];
  });
  return new Map(over);
}

/** Whether the marks of an assignment depend on `overForAll`. */
export function waitsForEverybody({ marksRelease, marksReleased }: Assignment): boolean {
  return marksRelease === "afterEverybody" && !marksReleased;
}
