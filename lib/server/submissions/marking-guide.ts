import { specSchema, type WrittenSpec } from "../../exercises/kinds/written/spec";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { db } from "../db";
import type { Revision } from "../generated/client";
import { found } from "../service-error";
import { asId } from "../text";

export type MarkingGuide = Pick<WrittenSpec, "rubric" | "modelAnswer">;

/** Only a written problem has one. */
export function guideOf({ kind, spec }: Pick<Revision, "kind" | "spec">): MarkingGuide | undefined {
  if (kind !== "written") return undefined;
  const { rubric, modelAnswer } = specSchema.parse(spec);
  return { rubric, modelAnswer };
}

/** For the course's staff alone, so it is no part of `getSubmission`, which students call too. */
export async function getMarkingGuide(
  actor: Actor,
  courseId: string,
  submissionId: string,
): Promise<MarkingGuide | undefined> {
  const { course } = await placeIn(actor, courseId, "review");
  const row = await db().submission.findFirst({
    where: { id: asId(submissionId), member: { courseId: course.id } },
    select: { revision: { select: { kind: true, spec: true } } },
  });
  return guideOf(found(row, "submission").revision);
}
