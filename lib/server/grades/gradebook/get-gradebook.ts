import { total, type Marked } from "../../../policy/grade";
import type { Actor } from "../../accounts/actor";
import { placeIn } from "../../courses/place";
import {
  countedAssignments,
  currentStudents,
  pointsOf,
  type Student,
} from "../../courses/people/class-list";
import { gradeStudents } from "./grade-students";
import { missingAsZero } from "../../../policy/class-marks";
import { db } from "../../base/db";
import { ServiceError } from "../../base/service-error";

interface GradebookRow {
  readonly student: Student;
  /** One for each assignment. */
  readonly marks: readonly Marked[];
  readonly total: Marked;
}

export interface Gradebook {
  readonly courseTitle: string;
  readonly assignments: readonly { id: string; title: string; outOf: number }[];
  readonly rows: readonly GradebookRow[];
}

/** What becomes of work that was never handed in. */
export type Missing = "blank" | "zero";

export function missingFrom(wanted: string | null): Missing {
  if (wanted === null || wanted === "blank" || wanted === "zero") return wanted ?? "blank";
  throw new ServiceError("bad-request", `Missing work can be "blank" or "zero", not "${wanted}".`);
}

/** As `member assignment`. A quiz's draft that is yet to be handed in is not missing. */
async function awaitedIn(courseId: string): Promise<Set<string>> {
  const drafts = await db().draft.findMany({
    where: { awaitsHandIn: true, member: { courseId } },
    select: { memberId: true, item: { select: { assignmentId: true } } },
  });
  return new Set(drafts.map(({ memberId, item }) => `${memberId} ${item.assignmentId}`));
}

/** Current students by the published assignments that count. */
export async function getGradebook(
  actor: Actor,
  courseId: string,
  missing: Missing = "blank",
  now = new Date(),
): Promise<Gradebook> {
  const { course } = await placeIn(actor, courseId, "review");
  const [assignments, students] = await Promise.all([
    countedAssignments(course.id),
    currentStudents(course.id),
  ]);
  const awaited = missing === "zero" ? await awaitedIn(course.id) : undefined;
  const rows = await gradeStudents(course, assignments, students, (items, student, terms) => {
    const marks = items
      .map(total)
      .map((mark, at) =>
        !awaited || awaited.has(`${student.id} ${assignments[at]!.id}`)
          ? mark
          : missingAsZero(mark, terms[at]!, now),
      );
    return { student, marks, total: total(marks) };
  });
  return {
    courseTitle: course.title,
    assignments: assignments.map((one) => ({ id: one.id, title: one.title, outOf: pointsOf(one) })),
    rows,
  };
}
