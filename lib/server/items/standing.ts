import { attemptsLeft } from "../../policy/attempts";
import { gradeItem, type Grade } from "../../policy/grade";
import { latePercent, nextChange } from "../../policy/lateness";
import { may } from "../../policy/permissions";
import { phaseAt, type Phase } from "../../policy/terms";
import { shownGrade } from "../../policy/visibility";
import { db } from "../db";
import { describeSubmission, type SubmissionReport } from "../submissions/report";
import type { ItemAccess } from "./item-access";

/** Where a member stands on an item right now. */
export interface Standing {
  readonly phase: Phase;
  readonly dueAt: string | null;
  readonly closesAt: string | null;
  /** What a submission received now would lose. */
  readonly latePercent: number;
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
  const own = { itemId: item.id, memberId: member.id };
  const [attempts, override] = await Promise.all([
    db().submission.findMany({
      where: own,
      omit: { answer: true },
      include: { results: true, comments: { orderBy: { id: "asc" } } },
      orderBy: { number: "desc" },
    }),
    db().override.findUnique({ where: { memberId_itemId: own } }),
  ]);
  const isStaff = may(member.role, "review");
  const grade = gradeItem({ outOf: item.points, terms, attempts, override: override ?? undefined });
  const change = nextChange(terms, now);
  return {
    phase: access.course.archivedAt ? "closed" : isStaff ? "open" : phaseAt(terms, now),
    dueAt: terms.dueAt?.toISOString() ?? null,
    closesAt: terms.closesAt?.toISOString() ?? null,
    latePercent: latePercent(terms, now),
    holdsForMs: change && change.getTime() - now.getTime(),
    attemptsLeft: isStaff ? null : attemptsLeft(terms, attempts),
    countedAttempt: terms.countedAttempt,
    grade: shownGrade(grade, level),
    outOf: item.points,
    solutionOpen: isStaff || (level === "solution" && attempts.length > 0),
    attempts: attempts.map((attempt) => describeSubmission(attempt, access)),
  };
}
