import { attemptsLeft, type Attempt } from "../../../policy/attempts";
import { gradeItem, type Grade } from "../../../policy/grade";
import { lateDaysSpentBy, takesLateDays } from "../../../policy/late-days";
import { latePercent, nextChange } from "../../../policy/lateness";
import { may } from "../../../policy/permissions";
import { phaseAt, termsFor, termsOfItem, type Phase, type Terms } from "../../../policy/terms";
import { solutionIsOpen } from "../../../policy/solutions";
import { shownGrade } from "../../../policy/visibility";
import { withReplaced } from "./replaced";
import { describeSubmission, type SubmissionReport } from "./report";
import type { ItemAccess } from "../items/item-access";
import { workOn } from "../items/own-work";
import { attemptsOfGroup } from "../items/group-attempts";

/** Where a member stands on an item right now. */
export interface Standing {
  readonly phase: Phase;
  readonly dueAt: string | null;
  readonly closesAt: string | null;
  /** What a submission received now would lose. */
  readonly latePercent: number;
  readonly latePercentPerDay: number;
  readonly graceMinutes: number;
  /** The course has late days, and this assignment takes them. */
  readonly takesLateDays: boolean;
  /** Once it is late: how many a submission received now would use, of how many that are left. */
  readonly lateDays: { readonly now: number; readonly left: number } | null;
  /** In a quiz: how long until the student's time is over, on the server's clock. */
  readonly quiz: { readonly msLeft: number | null } | null;
  readonly extended: boolean;
  /** Why the grade is not what the attempts earn: staff set it, or excused the member. */
  readonly staffReason: string | null;
  /** How long until the phase or the penalty changes, so an open page can keep up. */
  readonly holdsForMs: number | null;
  readonly attemptsLeft: number | null;
  /** In group work: the student's group, or `null` if they have none and so hand in alone. */
  readonly group?: { readonly name: string; readonly others: readonly string[] } | null;
  /** The student can ask about a mark, for some days after it is given. */
  readonly takesDisputes: boolean;
  readonly countedAttempt: "best" | "last";
  readonly grade: Grade;
  readonly outOf: number;
  readonly solutionOpen: boolean;
  /** Newest first. */
  readonly attempts: readonly SubmissionReport[];
}

/** How soon an open page learns of time that staff have added, or of a draft handed in. */
const QUIZ_POLL_MS = 30_000;
const HAND_IN_MS = 10_000;

function holdsFor(terms: Terms, now: Date): number | null {
  const until = (time: Date | null): number | null => time && time.getTime() - now.getTime();
  if (!terms.quiz?.sitting || !terms.closesAt) return until(nextChange(terms, now));
  const left = until(terms.closesAt)!;
  if (left >= 0) return Math.min(left, QUIZ_POLL_MS);
  return left > -QUIZ_POLL_MS ? HAND_IN_MS : null;
}

function mayAnyTry(
  { group, assignment, item, course }: ItemAccess,
  spent: readonly Attempt[],
): boolean {
  return (group?.members ?? []).some(
    (one) =>
      attemptsLeft(termsOfItem(termsFor(assignment, one, course.timeZone), item), spent) !== 0,
  );
}

export async function standingOn(access: ItemAccess, now: Date): Promise<Standing> {
  const { item, member, terms, level, assignment, group } = access;
  const { attempts, override } = await workOn(access);
  const isStaff = may(member.role, "review");
  const spent = (group && (await attemptsOfGroup(assignment.id, member.id)))?.filter(
    ({ itemId }) => itemId === item.id,
  );
  const others = group?.members.filter(({ id }) => id !== member.id).map(({ name }) => name) ?? [];
  const groupMayTry = mayAnyTry(access, spent ?? []);
  const work = { outOf: item.points, terms, attempts, override };
  const grade = shownGrade(gradeItem(work), level);
  const msLeft = terms.closesAt && terms.closesAt.getTime() - now.getTime();
  return {
    phase: access.course.archivedAt ? "closed" : isStaff ? "open" : phaseAt(terms, now),
    dueAt: terms.dueAt?.toISOString() ?? null,
    closesAt: terms.closesAt?.toISOString() ?? null,
    latePercent: latePercent(terms, now),
    latePercentPerDay: terms.latePercentPerDay,
    graceMinutes: terms.graceMinutes,
    takesLateDays: access.course.lateDays > 0 && takesLateDays(access.assignment),
    lateDays: terms.lateDays && { now: lateDaysSpentBy(terms, now), left: terms.lateDays.left },
    quiz: terms.quiz?.sitting && !isStaff ? { msLeft } : null,
    extended: terms.extended,
    staffReason: grade.status === "pending" ? null : (terms.excuse ?? override?.reason ?? null),
    holdsForMs: holdsFor(terms, now),
    attemptsLeft: isStaff ? null : attemptsLeft(terms, spent ?? attempts),
    ...(assignment.groupSize !== null &&
      !isStaff && { group: group && { name: group.name, others } }),
    takesDisputes: assignment.disputeDays !== null && !isStaff && level !== "receipt",
    countedAttempt: terms.countedAttempt,
    grade,
    outOf: item.points,
    solutionOpen:
      isStaff || solutionIsOpen(assignment.solutionsOpen, work, { ...access, groupMayTry }),
    attempts: await withReplaced(
      attempts.map((attempt) => describeSubmission(attempt, access)).reverse(),
    ),
  };
}
