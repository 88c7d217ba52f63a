import type { Actor } from "../../accounts/actor";
import { loadTerms } from "../../assignments/load-terms";
import { placeIn } from "../../courses/place";
import { db } from "../../base/db";
import { asId } from "../../base/text";
import { waitingIn } from "./marking-queue";
import { withReplaced } from "../submissions/replaced";
import { describeSubmission, type SubmissionReport } from "../submissions/report";

const PAGE_SIZE = 50;

export interface SubmissionFilter {
  readonly memberId?: string;
  readonly assignmentId?: string;
  /** The marking queue: only what waits for a person, whoever sent it. */
  readonly toMark?: boolean;
  /** From 1. */
  readonly page?: number;
}

export interface SubmissionRow extends SubmissionReport {
  readonly student: string;
  readonly assignment: string;
  readonly problem: string;
}

/** One more than a page. The ids come first, or Postgres would join details to every submission. */
async function idsOnPage(
  courseId: string,
  { memberId, assignmentId, toMark, page = 1 }: SubmissionFilter,
): Promise<string[]> {
  const [skip, take] = [(page - 1) * PAGE_SIZE, PAGE_SIZE + 1];
  const rows = toMark
    ? (await waitingIn(courseId)).slice(skip, skip + take)
    : await db().submission.findMany({
        where: {
          member: { courseId, role: "student", id: memberId && asId(memberId) },
          item: assignmentId ? { assignmentId: asId(assignmentId) } : undefined,
        },
        select: { id: true },
        orderBy: [{ receivedAt: "desc" }, { id: "asc" }],
        skip,
        take,
      });
  return rows.map(({ id }) => id);
}

/** Students' submissions. What staff send while trying a problem is left out. */
export async function listSubmissions(
  actor: Actor,
  courseId: string,
  filter: SubmissionFilter = {},
): Promise<{ rows: SubmissionRow[]; hasMore: boolean }> {
  const { course } = await placeIn(actor, courseId, "review");
  const ids = await idsOnPage(course.id, filter);
  const submissions = await db().submission.findMany({
    where: { id: { in: ids.slice(0, PAGE_SIZE) } },
    omit: { answer: true },
    include: {
      results: true,
      member: true,
      revision: { select: { title: true } },
      item: { include: { assignment: { include: { extensions: true } } } },
    },
  });
  submissions.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
  const termsOf = await loadTerms(
    course,
    submissions.map(({ item }) => item.assignment),
    submissions.map(({ member }) => member),
  );
  const rows = submissions.map((submission) => {
    const { item, member, revision } = submission;
    const terms = termsOf(item.assignment, member);
    return {
      ...describeSubmission(submission, { item, terms, level: "witness" }),
      student: member.name,
      assignment: item.assignment.title,
      problem: revision.title,
    };
  });
  return { rows: await withReplaced(rows), hasMore: ids.length > PAGE_SIZE };
}
