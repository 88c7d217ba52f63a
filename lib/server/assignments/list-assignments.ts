import { total, type Marked } from "../../policy/grade";
import { may } from "../../policy/permissions";
import { phaseAt, termsFor, type Phase } from "../../policy/terms";
import { shownGrade, visibleLevel } from "../../policy/visibility";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { db } from "../db";
import { loadGrades } from "../gradebook/course-work";
import { found } from "../service-error";

export interface ItemSummary extends Marked {
  readonly id: string;
  readonly title: string;
  readonly kind: string;
}

/** An assignment with the caller's own deadlines and marks. */
export interface AssignmentSummary extends Marked {
  readonly id: string;
  readonly title: string;
  readonly published: boolean;
  readonly isPractice: boolean;
  readonly phase: Phase;
  readonly opensAt: string | null;
  readonly dueAt: string | null;
  readonly closesAt: string | null;
  readonly latePercentPerDay: number;
  readonly maxAttempts: number | null;
  readonly countedAttempt: "best" | "last";
  /** Empty for a student until the assignment opens. */
  readonly items: readonly ItemSummary[];
}

export async function listAssignments(
  actor: Actor,
  courseId: string,
  now = new Date(),
): Promise<AssignmentSummary[]> {
  const { course, ...member } = await placeIn(actor, courseId, "attend");
  const isStaff = may(member.role, "review");
  const [assignments, gradeOf] = await Promise.all([
    db().assignment.findMany({
      where: { courseId: course.id, published: isStaff ? undefined : true },
      include: {
        extensions: true,
        items: {
          include: { revision: { select: { title: true, kind: true } } },
          orderBy: { position: "asc" },
        },
      },
      orderBy: { position: "asc" },
    }),
    loadGrades({ id: member.id }),
  ]);
  return assignments.map((assignment) => {
    const terms = termsFor(assignment, member, course.timeZone);
    const level = visibleLevel(assignment.feedbackLevel, member.role, terms, now);
    const phase = phaseAt(terms, now);
    const items = assignment.items.map((item) => {
      const { grade, outOf } = gradeOf(member.id, item, terms);
      return { id: item.id, ...item.revision, outOf, grade: shownGrade(grade, level) };
    });
    return {
      id: assignment.id,
      title: assignment.title,
      published: assignment.published,
      isPractice: assignment.isPractice,
      phase,
      opensAt: terms.opensAt?.toISOString() ?? null,
      dueAt: terms.dueAt?.toISOString() ?? null,
      closesAt: terms.closesAt?.toISOString() ?? null,
      latePercentPerDay: terms.latePercentPerDay,
      maxAttempts: terms.maxAttempts,
      countedAttempt: terms.countedAttempt,
      ...total(items),
      items: phase === "upcoming" && !isStaff ? [] : items,
    };
  });
}

export async function getAssignment(
  actor: Actor,
  courseId: string,
  assignmentId: string,
): Promise<AssignmentSummary> {
  const assignments = await listAssignments(actor, courseId);
  return found(
    assignments.find(({ id }) => id === assignmentId),
    "assignment",
  );
}
