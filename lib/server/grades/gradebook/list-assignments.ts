import { total, type Marked } from "../../../policy/grade";
import { latePercent } from "../../../policy/lateness";
import { may } from "../../../policy/permissions";
import type { SolutionsOpen } from "../../../policy/solutions";
import { phaseAt, termsFor, type Phase } from "../../../policy/terms";
import { shownGrade, visibleLevel } from "../../../policy/visibility";
import type { Actor } from "../../accounts/actor";
import { placeIn } from "../../courses/place";
import { db } from "../../base/db";
import { gradeStudents } from "./grade-students";
import { found } from "../../base/service-error";

interface ItemSummary extends Marked {
  readonly id: string;
  readonly title: string;
  readonly kind: string;
  readonly overridden: boolean;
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
  /** What a submission received now would lose. */
  readonly latePercent: number;
  readonly solutionsOpen: SolutionsOpen;
  readonly extended: boolean;
  readonly excuse: string | null;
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
  const assignments = await db().assignment.findMany({
    where: { courseId: course.id, published: isStaff ? undefined : true },
    include: {
      extensions: true,
      items: {
        include: { revision: { select: { title: true, kind: true } } },
        orderBy: { position: "asc" },
      },
    },
    orderBy: { position: "asc" },
  });
  const [marks] = await gradeStudents(course, assignments, [member], (own) => own);
  return assignments.map((assignment, column) => {
    const terms = termsFor(assignment, member, course.timeZone);
    const level = visibleLevel(assignment.feedbackLevel, member.role, terms, now);
    const phase = phaseAt(terms, now);
    const items = assignment.items.map(({ id, revision }, row) => {
      const { outOf, ...mark } = marks![column]![row]!;
      const grade = shownGrade(mark.grade, level);
      return {
        id,
        ...revision,
        outOf,
        grade,
        overridden: mark.overridden && grade.status === "graded",
      };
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
      latePercent: latePercent(terms, now),
      solutionsOpen: assignment.solutionsOpen,
      extended: terms.extended,
      excuse: terms.excuse,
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
