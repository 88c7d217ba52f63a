import * as z from "zod";
import { IN_PERCENT, isSameRubric, placeComments } from "../../../policy/rubric-mark";
import type { RubricRow, Working } from "../../../policy/rubric-mark";
import type { Actor } from "../../accounts/actor";
import { placeIn } from "../../courses/place";
import { db } from "../../base/db";
import { lockItem } from "../../base/locks";
import { found, parseInput, ServiceError } from "../../base/service-error";
import { asId } from "../../base/text";
import { giveMarks } from "./give-marks";
import { commentField, percentField } from "./mark-fields";
import { commentsOf } from "./saved-comments";
import { markFrom, rubricOf } from "./worked-marks";

const markSchema = z.object({
  /** The points for each row of the problem's rubric, in place of `percent`. */
  earned: z.array(z.number("Give points for every row.")).optional(),
  /** The rubric that the marker saw, so that points are never read by another. */
  rubric: z.array(z.object({ title: z.string(), points: z.number() })).optional(),
  /** Saved comments, whose points count on top of those given. */
  commentIds: z.array(z.int()).max(1000).default([]),
  comment: commentField,
  /** The person's mark that the marker saw, or `null`, so that none is replaced unawares. */
  replaces: z.int().nullable().optional(),
});

const percentSchema = z.object({
  percent: percentField,
});

function sharesOf(rubric: readonly RubricRow[], earned: readonly number[]): Working["rows"] {
  if (rubric.length !== earned.length) {
    throw new ServiceError("invalid", "These points do not fit the problem's rubric.");
  }
  return rubric.map(({ title, points }, row) => {
    const share = earned[row]! / points;
    if (share >= 0 && share <= 1) return { title, share };
    throw new ServiceError("invalid", `Give from 0 to ${points} for "${title}".`);
  });
}

function changedMeanwhile(what: string): ServiceError {
  return new ServiceError("conflict", `${what} since you opened this answer. Reload the page.`);
}

/** A person's mark is one more result, so the late penalty applies to it like any other. */
export async function markSubmission(
  actor: Actor,
  courseId: string,
  submissionId: string,
  input: unknown,
): Promise<void> {
  const { course } = await placeIn(actor, courseId, "review");
  const { earned, rubric: seen, commentIds, comment, replaces } = parseInput(markSchema, input);
  const where = { id: asId(submissionId), member: { courseId: course.id } };
  const submission = await db().submission.findFirst({ where, select: { itemId: true } });
  const { itemId } = found(submission, "submission");
  await db().$transaction(async (transaction) => {
    // A change to a saved comment or to the rubric comes wholly before this mark, or finds it.
    await lockItem(transaction, itemId);
    const saved = await commentsOf(transaction, itemId);
    await giveMarks(transaction, {
      actorId: actor.id,
      courseId: course.id,
      submissionIds: [where.id],
      replaces: replaces === undefined ? "any" : replaces === null ? [] : [replaces],
      markOf: async (revisionId) => {
        const rubric = await rubricOf(transaction, revisionId);
        if (seen && !isSameRubric(seen, rubric)) throw changedMeanwhile("The rubric has changed");
        const offered = placeComments(saved, rubric).map(({ id }) => id);
        if (commentIds.some((id) => !offered.includes(id))) {
          throw changedMeanwhile("A saved comment has been deleted");
        }
        const given = earned ?? [parseInput(percentSchema, input).percent];
        if (!earned && rubric !== IN_PERCENT) return { score: given[0]! / 100, comment };
        const rows = sharesOf(earned && rubric === IN_PERCENT ? [] : rubric, given);
        return markFrom({ rows, commentIds, note: comment }, rubric, saved);
      },
    });
  });
}
