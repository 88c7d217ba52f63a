import { effectiveResult } from "../../../policy/attempts";
import { may } from "../../../policy/permissions";
import type { Actor } from "../../accounts/actor";
import { loadTerms } from "../../assignments/load-terms";
import { heldBy } from "../../courses/place";
import { db } from "../../base/db";
import { instanceOf } from "../items/instance";
import { accessItem } from "../items/item-access";
import { poseQuestion, type Question } from "../items/question";
import { found } from "../../base/service-error";
import { notationSchema } from "../../base/stored-json";
import { asId } from "../../base/text";
import { withReplaced } from "./replaced";
import { describeSubmission, type SubmissionReport } from "./report";
import { disputeOf, WITH_DISPUTE, type Dispute } from "./dispute-thread";

export interface SubmissionDetail extends SubmissionReport {
  readonly itemId: string;
  readonly student: { readonly id: string; readonly name: string };
  /** The number of the problem's revision that its verdict comes from. */
  readonly revision: number;
  readonly question: Question;
  readonly answer: unknown;
  /** For a student who can ask about the mark, or has. */
  readonly dispute?: Dispute;
}

/** For those for whom it counts, and for the course's staff. */
export async function getSubmission(
  actor: Actor,
  id: string,
  now = new Date(),
): Promise<SubmissionDetail> {
  const row = await db().submission.findFirst({
    where: { id: asId(id), member: { course: { members: { some: heldBy(actor) } } } },
    include: {
      results: { include: { revision: { select: { number: true } } } },
      comments: { orderBy: { id: "asc" } },
      member: true,
      shares: { where: { member: heldBy(actor) } },
      ...WITH_DISPUTE,
      revision: true,
      variant: true,
      item: { select: { assignment: { include: { extensions: true } } } },
    },
  });
  const submission = found(row, "submission");
  const { member: author, revision, variant, item } = submission;
  const access = await accessItem(actor, submission.itemId, now);
  const [share] = submission.shares;
  const isOwn = share !== undefined || author.id === access.member.id;
  found(isOwn || may(access.member.role, "review") || null, "submission");

  const owner = share ? access.member : author;
  const terms = (await loadTerms(access.course, [item.assignment], [owner]))(
    item.assignment,
    owner,
  );
  const shared = share && { sentBy: author.name, afterClosing: share.afterClosing };
  const dispute = disputeOf(submission, access, now);
  const notation = notationSchema.parse(submission.notation);
  const [report] = await withReplaced([
    describeSubmission({ ...submission, ...shared }, { ...access, terms }),
  ]);
  return {
    ...report!,
    itemId: submission.itemId,
    student: { id: author.id, name: author.name },
    revision: (effectiveResult(submission.results)?.revision ?? revision).number,
    question: await poseQuestion(instanceOf(revision, variant), notation),
    answer: submission.answer,
    ...(dispute && { dispute }),
  };
}
