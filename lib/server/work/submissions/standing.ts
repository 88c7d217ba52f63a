import { attemptsLeft } from "../../../policy/attempts";
import { gradeItem, type Grade } from "../../../policy/grade";
import { latePercent, nextChange } from "../../../policy/lateness";
import { may } from "../../../policy/permissions";
import { phaseAt, type Phase } from "../../../policy/terms";
import { solutionIsOpen } from "../../../policy/solutions";
import { shownGrade } from "../../../policy/visibility";
import { withReplaced } from "./replaced";
import { describeSubmission, type SubmissionReport } from "./report";
import type { ItemAccess } from "../items/item-access";
import { workOn } from "../items/own-work";

/** Where a member stands on an item right now. */
export interface Standing {
  readonly phase: Phase;
  readonly dueAt: string | null;
  readonly closesAt: string | null;
  /** What a submission received now would lose. */
  readonly latePercent: number;
  readonly latePercentPerDay: number;
  readonly extended: boolean;
  /** Why the grade is not what the attempts earn: staff set it, or excused the member. */
  readonly staffReason: string | null;
  /** How long until the phase or the penalty changes, so an open page can keep up. */
  readonly holdsForMs: number | null;
  readonly attemptsLeft: number | null;
  readonly countedAttempt: "best" | "last";
  readonly grade: Grade;
  readonly outOf: number;
  readonly solutionOpen: boolean;
  /** Newest first. */
  readonly attempts: readonly SubmissionReport[];
}

export async function standingOn(access: ItemAccess, now: Date): Promise<Standing> {
  const { item, member, terms, level } = access;
  const { attempts, override } = await workOn(access);
  const isStaff = may(member.role, "review");
  const work = { outOf: item.points, terms, attempts, override };
  const grade = shownGrade(gradeItem(work), level);
  const change = nextChange(terms, now);
  return {
    phase: access.course.archivedAt ? "closed" : isStaff ? "open" : phaseAt(terms, now),
    dueAt: terms.dueAt?.toISOString() ?? null,
    closesAt: terms.closesAt?.toISOString() ?? null,
    latePercent: latePercent(terms, now),
    latePercentPerDay: terms.latePercentPerDay,
    extended: terms.extended,
    staffReason: grade.status === "pending" ? null : (terms.excuse ?? override?.reason ?? null),
    holdsForMs: change && change.getTime() - now.getTime(),
    attemptsLeft: isStaff ? null : attemptsLeft(terms, attempts),
    countedAttempt: terms.countedAttempt,
    grade,
    outOf: item.points,
    solutionOpen: isStaff || solutionIsOpen(access.assignment, work, now),
    attempts: await withReplaced(
      attempts.map((attempt) => describeSubmission(attempt, access)).reverse(),
    ),
  };
}
