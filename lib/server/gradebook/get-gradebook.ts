import { total, type Marked } from "../../policy/grade";
import { termsFor } from "../../policy/terms";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { db } from "../db";
import type { Member } from "../generated/client";
import { loadGrades } from "./course-work";

export interface GradebookRow {
  readonly student: Pick<
    Member,
    "id" | "name" | "email" | "login" | "studentId" | "lmsId" | "section"
  >;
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
  const enrolled = { courseId: course.id, role: "student", droppedAt: null } as const;
  const [assignments, students, gradeOf] = await Promise.all([
    db().assignment.findMany({
      where: { courseId: course.id, published: true, isPractice: false },
      include: { items: true, extensions: true },
      orderBy: { position: "asc" },
    }),
    db().member.findMany({ where: enrolled }),
    loadGrades(enrolled),
  ]);
  const byName = new Intl.Collator("en");
  const rows = students
    .sort((left, right) => byName.compare(left.name, right.name))
    .map(({ id, name, email, login, studentId, lmsId, section }) => {
      const marks = assignments.map((assignment) => {
        const terms = termsFor(assignment, { id, section }, course.timeZone);
        return total(assignment.items.map((item) => gradeOf(id, item, terms)));
      });
      const student = { id, name, email, login, studentId, lmsId, section };
      return { student, marks, total: total(marks) };
    });
  return {
    courseTitle: course.title,
    assignments: assignments.map(({ id, title, items }) => ({
      id,
      title,
      outOf: total(items.map(({ points }) => ({ outOf: points, grade: { status: "none" } }))).outOf,
    })),
    rows,
  };
}
