import { total, type Marked } from "../../../policy/grade";
import { lateDaysSpentBy } from "../../../policy/late-days";
import { latePercent } from "../../../policy/lateness";
import { may } from "../../../policy/permissions";
import { isSet, quizState, type QuizState } from "../../../policy/quiz";
import type { SolutionsOpen } from "../../../policy/solutions";
import { phaseAt, termsOfItem, type Phase } from "../../../policy/terms";
import type { Actor } from "../../accounts/actor";
import type { Assignment } from "../../generated/client";
import { placeIn } from "../../courses/place";
import { assignmentsOf } from "../../assignments/course-assignments";
import { shownGrades } from "./shown-grades";
import { found } from "../../base/service-error";
import { asId } from "../../base/text";

interface ItemSummary extends Marked {
  readonly id: string;
  readonly title: string;
  readonly kind: string;
  readonly task: string;
  readonly overridden: boolean;
  readonly maxAttempts: number | null;
}

export interface QuizSummary {
  readonly state: QuizState;
  /** The caller's own. */
  readonly limitMinutes: number | null;
  /** How many problems each student has. */
  readonly problems: number;
  readonly needsCode: boolean;
  /** Until the caller's time is over, on the server's clock. */
  readonly msLeft: number | null;
  /** Set until it opens. */
  readonly msToOpening: number | null;
}

/** An assignment with the caller's own deadlines and marks. */
export interface AssignmentSummary extends Marked {
  readonly id: string;
  readonly title: string;
  readonly instructions: string;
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
  readonly accommodated: boolean;
  readonly graceMinutes: number;
  /** Where the course has late days and this takes them. `now` is what a submission would use. */
  readonly lateDays: { readonly used: number; readonly left: number; readonly now: number } | null;
  readonly marksRelease: Assignment["marksRelease"];
  /** The caller may not see their marks yet. */
  readonly marksHeld: boolean;
  /** Since when the caller can see marks that were held. */
  readonly marksOutAt: string | null;
  /** The most students in a group. Empty when each works alone. */
  readonly groupSize: number | null;
  readonly quiz: QuizSummary | null;
  /** Empty for a student until the assignment opens, or they have started the quiz. */
  readonly items: readonly ItemSummary[];
}

async function summarise(
  actor: Actor,
  courseId: string,
  now: Date,
  only?: string,
): Promise<AssignmentSummary[]> {
  const { course, ...member } = await placeIn(actor, courseId, "attend");
  const isStaff = may(member.role, "review");
  const assignments = await assignmentsOf(course.id, { withDrafts: isStaff, only });
  const [marks] = await shownGrades(course, assignments, [member], now);
  return assignments.map((assignment, column) => {
    const { terms, held, outAt, items: own } = marks![column]!;
    const phase = phaseAt(terms, now);
    const items = assignment.items.map((item, row) => ({
      id: item.id,
      ...item.revision,
      ...own[row]!,
      maxAttempts: termsOfItem(terms, item).maxAttempts,
    }));
    const { quiz, lateDays, opensAt, closesAt } = terms;
    return {
      id: assignment.id,
      title: assignment.title,
      instructions: assignment.instructions,
      published: assignment.published,
      isPractice: assignment.isPractice,
      phase,
      opensAt: opensAt?.toISOString() ?? null,
      dueAt: terms.dueAt?.toISOString() ?? null,
      closesAt: closesAt?.toISOString() ?? null,
      latePercentPerDay: terms.latePercentPerDay,
      maxAttempts: terms.maxAttempts,
      countedAttempt: terms.countedAttempt,
      latePercent: latePercent(terms, now),
      solutionsOpen: assignment.solutionsOpen,
      extended: terms.extended,
      excuse: terms.excuse,
      accommodated: terms.accommodated,
      graceMinutes: terms.graceMinutes,
      lateDays: lateDays && {
        used: lateDays.used,
        left: lateDays.left,
        now: lateDaysSpentBy(terms, now),
      },
      marksRelease: assignment.marksRelease,
      marksHeld: held,
      marksOutAt: outAt?.toISOString() ?? null,
      groupSize: assignment.groupSize,
      quiz: quiz && {
        state: quizState(terms, now),
        limitMinutes: quiz.limitMinutes,
        problems: Math.min(items.length, quiz.drawCount ?? Infinity),
        needsCode: assignment.accessCode !== null,
        msLeft: closesAt && closesAt.getTime() - now.getTime(),
        msToOpening: opensAt && phase === "upcoming" ? opensAt.getTime() - now.getTime() : null,
      },
      ...total(items),
      items: items.filter(({ id }) => isStaff || (phase !== "upcoming" && isSet(terms, id))),
    };
  });
}

export function listAssignments(
  actor: Actor,
  courseId: string,
  now = new Date(),
): Promise<AssignmentSummary[]> {
  return summarise(actor, courseId, now);
}

export async function getAssignment(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  now = new Date(),
): Promise<AssignmentSummary> {
  return found((await summarise(actor, courseId, now, asId(assignmentId)))[0], "assignment");
}
