import type { MarkingGuide } from "../../../exercises/contract";
import { kindNamed } from "../../../exercises/registry";
import { gradersResult } from "../../../policy/attempts";
import type { Actor } from "../../accounts/actor";
import { placeIn } from "../../courses/place";
import { db, type Transaction } from "../../base/db";
import type { Result, Revision } from "../../generated/client";
import { marksAlike } from "../../problems/reword";
import { found } from "../../base/service-error";
import { asId } from "../../base/text";

export type { MarkingGuide };

/** Only a problem that staff mark by a rubric has one. */
export function guideOf({ kind, spec }: Pick<Revision, "kind" | "spec">): MarkingGuide | undefined {
  return kindNamed(kind).markingGuide(spec);
}

/**
 * It is marked by the revision that it was last graded by, so a regrade brings a new rubric. A new
 * model answer needs no regrade.
 */
async function toBeMarked(
  client: Transaction,
  courseId: string,
  submissionId: string,
): Promise<{ id: string; revision: Revision; results: Result[] }> {
  const row = await client.submission.findFirst({
    where: { id: asId(submissionId), member: { courseId } },
    select: {
      id: true,
      revision: true,
      results: { include: { revision: true } },
      item: { select: { revision: true } },
    },
  });
  const submission = found(row, "submission");
  const { revision: graded } = gradersResult(submission.results) ?? submission;
  const { revision: shown } = submission.item;
  return { ...submission, revision: marksAlike(graded, shown) ? shown : graded };
}

/** For the course's staff alone, so it is no part of `getSubmission`, which students call too. */
export async function getMarkingGuide(
  actor: Actor,
  courseId: string,
  submissionId: string,
): Promise<MarkingGuide | undefined> {
  const { course } = await placeIn(actor, courseId, "review");
  return guideOf((await toBeMarked(db(), course.id, submissionId)).revision);
}
