import type { Actor } from "../../accounts/actor";
import { loadTerms } from "../../assignments/load-terms";
import { placeIn } from "../../courses/place";
import { db } from "../../base/db";
import { colleaguesOn } from "./claims";
import { findSubmissions, type SubmissionSearch } from "./find-submissions";
import { nameForMarkers } from "./hidden-names";
import { waitingIn } from "./marking-queue";
import { withReplaced } from "../submissions/replaced";
import { describeSubmission, type SubmissionReport } from "../submissions/report";

const PAGE_SIZE = 50;

export interface SubmissionFilter extends SubmissionSearch {
  /** The marking queue: only what waits for a person, whoever sent it. */
  readonly toMark?: boolean;
  /** From 1. */
  readonly page?: number;
}

export interface SubmissionRow extends SubmissionReport {
  readonly student: string;
  readonly assignment: string;
  readonly problem: string;
  /** Who else has it open for marking. */
  readonly colleague?: string;
}

/** One more than a page. The ids come first, or Postgres would join details to every submission. */
async function idsOnPage(
  courseId: string,
  { toMark, page = 1, ...search }: SubmissionFilter,
): Promise<string[]> {
  const [skip, take] = [(page - 1) * PAGE_SIZE, PAGE_SIZE + 1];
  const rows = toMark
    ? (await waitingIn(courseId)).slice(skip, skip + take)
    : await findSubmissions(courseId, search, { skip, take });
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
  const colleagues = await colleaguesOn(actor, ids);
  const rows = submissions.map((submission) => {
    const { item, member, revision } = submission;
    const terms = termsOf(item.assignment, member);
    return {
      ...describeSubmission(submission, { item, terms, level: "witness" }),
      student: nameForMarkers(member, item),
      colleague: colleagues.get(submission.id),
      assignment: item.assignment.title,
      problem: revision.title,
    };
  });
  return { rows: await withReplaced(rows), hasMore: ids.length > PAGE_SIZE };
}
