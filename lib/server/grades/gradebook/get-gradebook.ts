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

/** Current students by the published assignments that count. */
export async function getGradebook(actor: Actor, courseId: string): Promise<Gradebook> {
  const { course } = await placeIn(actor, courseId, "review");
  const [assignments, students] = await Promise.all([
    countedAssignments(course.id),
    currentStudents(course.id),
  ]);
  const rows = await gradeStudents(course, assignments, students, (items, student) => {
    const marks = items.map(total);
    return { student, marks, total: total(marks) };
  });
  return {
    courseTitle: course.title,
    assignments: assignments.map((one) => ({ id: one.id, title: one.title, outOf: pointsOf(one) })),
    rows,
  };
}
