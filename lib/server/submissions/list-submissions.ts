import { termsFor } from "../../policy/terms";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { db } from "../db";
import type { Prisma } from "../generated/client";
import { asId } from "../text";
import { describeSubmission, type SubmissionReport } from "./report";

const PAGE_SIZE = 50;

export interface SubmissionFilter {
  readonly memberId?: string;
  readonly assignmentId?: string;
  /** The marking queue: only what waits for a person, oldest first. */
  readonly toMark?: boolean;
  /** From 1. */
  readonly page?: number;
}

export interface SubmissionRow extends SubmissionReport {
  readonly student: string;
  readonly assignment: string;
  readonly problem: string;
}

const AWAITS_STAFF: Prisma.SubmissionWhereInput = {
  results: { some: { inForce: true, outcome: { not: "graded" } }, none: { graderVersion: null } },
};

/** Students' submissions. What staff send while trying a problem is left out. */
export async function listSubmissions(
  actor: Actor,
  courseId: string,
  { memberId, assignmentId, toMark, page = 1 }: SubmissionFilter = {},
): Promise<{ rows: SubmissionRow[]; hasMore: boolean }> {
  const { course } = await placeIn(actor, courseId, "review");
  const submissions = await db().submission.findMany({
    where: {
      member: { courseId: course.id, role: "student", id: memberId && asId(memberId) },
      item: { assignmentId: assignmentId && asId(assignmentId) },
      ...(toMark && AWAITS_STAFF),
    },
    omit: { answer: true },
    include: {
      results: true,
      member: true,
      revision: { select: { title: true } },
      item: { include: { assignment: { include: { extensions: true } } } },
    },
    orderBy: [{ receivedAt: toMark ? "asc" : "desc" }, { id: "asc" }],
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE + 1,
  });
  const rows = submissions.slice(0, PAGE_SIZE).map((submission) => {
    const { item, member, revision } = submission;
    const terms = termsFor(item.assignment, member, course.timeZone);
    return {
      ...describeSubmission(submission, { item, terms, level: "witness" }),
      student: member.name,
      assignment: item.assignment.title,
      problem: revision.title,
    };
  });
  return { rows, hasMore: submissions.length > PAGE_SIZE };
}
