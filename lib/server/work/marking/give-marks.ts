import type { Feedback } from "../../../exercises/feedback";
import { effectiveResult, gradersResult } from "../../../policy/attempts";
import type { Working } from "../../../policy/rubric-mark";
import { admitChanges } from "../../base/audit";
import type { Transaction } from "../../base/db";
import { lockSubmissions } from "../../base/locks";
import { found, ServiceError } from "../../base/service-error";
import { toJson } from "../../base/stored-json";
import { RESULT_FIELDS } from "../items/class-work";

export interface StaffMark {
  /** From 0 to 1, before any late penalty. `null` puts the answer back in the queue. */
  readonly score: number | null;
  readonly working?: Working;
  /** For an earlier mark that is added up again. Otherwise the actor's, by the present rubric. */
  readonly markerId?: string | null;
  readonly revisionId?: string;
  readonly feedback?: Feedback;
  readonly comment?: string;
}

interface Marking {
  readonly actorId: string | null;
  /** For the audit trail, when the actor did not give these marks by hand. */
  readonly reason?: string;
  readonly courseId: string;
  readonly submissionIds: readonly string[];
  /** The ids of the marks by staff that the marker saw. No other is replaced. */
  readonly replaces: readonly number[] | "any";
  /** Is given the revision that last graded the submission, whose rubric is the one to mark by. */
  readonly markOf: (revisionId: string, submissionId: string) => StaffMark | Promise<StaffMark>;
}

function markedMeanwhile(unseen: number, total: number): ServiceError {
  return new ServiceError(
    "conflict",
    total === 1
      ? "Somebody has marked this answer since you opened it. Reload the page to see their mark."
      : `Somebody has marked ${unseen} of these ${total} answers since you opened the page, so nothing was sent. Reload the page, and send it again if you want to replace their marks.`,
  );
}

/**
 * The one way to store a mark by staff: for all of the submissions or for none, each with an audit
 * row that holds its earlier score. The caller has checked that the actor may mark in this course.
 */
export async function giveMarks(transaction: Transaction, marking: Marking): Promise<void> {
  const { actorId, courseId, reason, replaces, markOf } = marking;
  const ids = [...new Set(marking.submissionIds)];
  await lockSubmissions(transaction, ids);
  const submissions = await transaction.submission.findMany({
    where: { id: { in: ids }, member: { courseId } },
    select: {
      id: true,
      revisionId: true,
      results: { select: { ...RESULT_FIELDS, revisionId: true } },
    },
  });
  found(submissions.length === ids.length ? submissions[0] : null, "submission");
  const unseen = submissions.filter(({ results }) => {
    const before = effectiveResult(results);
    return replaces !== "any" && before?.graderVersion === null && !replaces.includes(before.id);
  });
  if (unseen.length > 0) throw markedMeanwhile(unseen.length, ids.length);

  const marks = [];
  for (const submission of submissions) {
    const { revisionId } = gradersResult(submission.results) ?? submission;
    marks.push({ submission, revisionId, ...(await markOf(revisionId, submission.id)) });
  }
  await transaction.result.createMany({
    data: marks.map(({ submission, revisionId, score, feedback = {}, comment, ...mark }) => ({
      submissionId: submission.id,
      revisionId,
      markerId: mark.markerId ?? actorId,
      working: mark.working && toJson(mark.working),
      outcome: score === null ? "staff" : "graded",
      correct: score === null ? null : score === 1,
      score,
      feedback: toJson(feedback),
      comment: comment || null,
    })),
  });
  await transaction.markChange.createMany({
    data: marks.flatMap(({ submission: { id, results }, score }) => {
      const scoreBefore = effectiveResult(results)?.score ?? null;
      return scoreBefore === score ? [] : { submissionId: id, scoreBefore, byRegrade: false };
    }),
  });
  await admitChanges(
    transaction,
    marks.map(({ submission, score, comment = "" }) => ({
      actorId,
      courseId,
      action: "submission.mark",
      subjectId: submission.id,
      details: {
        from: effectiveResult(submission.results)?.score ?? null,
        to: score,
        comment,
        reason,
      },
    })),
  );
}
