import type { Grade } from "../../../policy/grade";
import { swapFor } from "../../../policy/regrade";
import type { Actor } from "../../accounts/actor";
import { db } from "../../base/db";
import type { Regrade } from "../../generated/client";
import { classWork, type StudentWork } from "../../work/items/class-work";
import { staffItem } from "../../work/items/staff-item";
import type { Reworked } from "../../work/marking/worked-marks";
import { carriedMarks, isLowered, rubricChange, type RubricChange } from "./carry-marks";
import { workOf } from "./regrade-job";
import { watchQuiz } from "../../work/quizzes/watch-quiz";
import { isSet } from "../../../policy/quiz";
import type { RegradeTarget } from "./regrade-steps";

type Results = StudentWork["attempts"][number]["results"];

interface GradeChange {
  readonly memberId: string;
  readonly name: string;
  readonly before: Grade;
  readonly after: Grade;
  readonly afterNeverLower: Grade;
}

export interface RegradeReport {
  readonly id: number;
  readonly status: Regrade["status"];
  readonly neverLower: boolean;
  /** Attempts are limited, so there are some to give back. */
  readonly capped: boolean;
  readonly givesBack: boolean;
  readonly toRevision: number;
  readonly changedAt: string;
  readonly graded: number;
  readonly left: number;
  /** Answers to a variant that the new revision no longer sets. They keep their marks. */
  readonly otherVariants: number;
  /** Of a finished preview: the students whose grade would change. */
  readonly changes: readonly GradeChange[];
  readonly rubric?: RubricChange;
}

export interface RegradePage {
  readonly title: string;
  readonly problemId: string;
  readonly assignment: { readonly id: string; readonly title: string };
  readonly revision: number;
  readonly newestRevision: number;
  /** How many students have this problem in a quiz whose clock is running. */
  readonly stillWorking: number;
  readonly latest?: RegradeReport;
}

/** The attempt's results, with a mark by staff as the new rubric would make it. */
function withCarried(results: Results, mark: Reworked | undefined, neverLower: boolean): Results {
  if (!mark || (neverLower && isLowered(mark))) return results;
  const { score } = mark.after;
  const outcome = score === null ? "staff" : "graded";
  return results.map((one) => (one.id === mark.before.id ? { ...one, score, outcome } : one));
}

function changeFor(
  student: StudentWork,
  id: number,
  carried: ReadonlyMap<string, Reworked>,
): GradeChange {
  const gradeIf = (neverLower: boolean): Grade =>
    student.gradeWith(
      student.attempts.map((attempt) => {
        const swap = swapFor(attempt.results, { id, neverLower });
        if (!swap) return attempt;
        const results = attempt.results.map((result) => ({
          ...result,
          inForce: result === swap.fresh,
        }));
        return {
          ...attempt,
          results: withCarried(results, carried.get(attempt.id), neverLower),
        };
      }),
    );
  const before = student.gradeWith(student.attempts);
  return {
    memberId: student.id,
    name: student.name,
    before,
    after: gradeIf(false),
    afterNeverLower: gradeIf(true),
  };
}

function differs({ before, after, afterNeverLower }: GradeChange): boolean {
  return new Set([before, after, afterNeverLower].map((grade) => JSON.stringify(grade))).size > 1;
}

export async function getRegrade(actor: Actor, target: RegradeTarget): Promise<RegradePage> {
  const item = await staffItem(actor, target.courseId, target.itemId, "manage");
  const { problemId, title, number } = item.revision;
  const [newest, regrade] = await Promise.all([
    db().revision.aggregate({ where: { problemId }, _max: { number: true } }),
    db().regrade.findFirst({
      where: { itemId: item.id },
      orderBy: { id: "desc" },
      include: { to: true },
    }),
  ]);
  const assignment = { id: item.assignment.id, title: item.assignment.title };
  const quiz = item.assignment.isQuiz && (await watchQuiz(actor, target.courseId, assignment.id));
  const sitters = quiz ? quiz.sitters : [];
  const page = {
    title,
    problemId,
    assignment,
    revision: number,
    newestRevision: newest._max.number ?? number,
    stillWorking: sitters.filter(({ state, terms }) => state === "working" && isSet(terms, item.id))
      .length,
  };
  // A known mistake can move the item on, and then there is no regrade left to undo.
  const passed = regrade?.status === "applied" && regrade.toRevisionId !== item.revisionId;
  if (!regrade || passed) return page;

  const { id, status, neverLower, to } = regrade;
  const [graded, otherVariants, left] = await Promise.all([
    db().result.count({ where: { regradeId: id } }),
    db().result.count({ where: { regradeId: id, revisionId: { not: to.id } } }),
    regrade.hasWork ? db().submission.count({ where: workOf(regrade) }) : 0,
  ]);
  const students = status === "preview" && left === 0 ? await classWork(item) : [];
  const marks = students.length > 0 ? await carriedMarks(db(), regrade) : [];
  const carried = new Map(marks.map((mark) => [mark.before.submissionId, mark]));
  const changes = students.map((student) => changeFor(student, id, carried)).filter(differs);
  const changedAt = regrade.changedAt.toISOString();
  return {
    ...page,
    latest: {
      id,
      status,
      neverLower,
      capped: (item.maxAttempts ?? item.assignment.maxAttempts) !== null,
      givesBack: regrade.givesBack,
      toRevision: to.number,
      changedAt,
      graded,
      left,
      otherVariants,
      changes,
      rubric: await rubricChange(db(), regrade),
    },
  };
}
