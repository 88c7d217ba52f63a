import * as z from "zod";
import type { Actor } from "../../accounts/actor";
import { admitChange } from "../../base/audit";
import { placeIn } from "../../courses/place";
import { db } from "../../base/db";
import { found, parseInput } from "../../base/service-error";
import { asId } from "../../base/text";
import { giveMarks } from "./give-marks";
import { commentField, percentField } from "./mark-fields";

const responseSchema = z
  .object({
    submissionIds: z.array(z.string().transform(asId)).min(1).max(20_000),
    percent: percentField.nullable().default(null),
    comment: commentField,
    /** The marks by staff that the page showed, so that no other is replaced unawares. */
    replaces: z.array(z.int()).max(20_000).optional(),
  })
  .refine(({ percent, comment }) => percent !== null || comment !== "", {
    path: ["comment"],
    message: "Give a comment, a mark or both.",
  });

/** One comment, one mark or both, for each of some submissions. A comment alone changes no mark. */
export async function respondTo(actor: Actor, courseId: string, input: unknown): Promise<void> {
  const { course } = await placeIn(actor, courseId, "review");
  const { submissionIds, percent, comment, replaces } = parseInput(responseSchema, input);
  await db().$transaction(async (transaction) => {
    const submissions = await transaction.submission.findMany({
      where: { id: { in: submissionIds }, member: { courseId: course.id } },
      select: { id: true, itemId: true },
    });
    const { id, itemId } = found(
      submissions.length === new Set(submissionIds).size ? submissions[0] : null,
      "submission",
    );
    if (percent !== null) {
      await giveMarks(transaction, {
        actorId: actor.id,
        courseId: course.id,
        submissionIds,
        replaces: replaces ?? "any",
        markOf: () => ({ score: percent / 100 }),
      });
    }
    if (comment !== "") {
      const data = submissions.map(({ id }) => ({
        submissionId: id,
        authorId: actor.id,
        text: comment,
      }));
      await transaction.comment.createMany({ data });
    }
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action: percent === null ? "submissions.comment" : "submissions.mark",
      subjectId: submissions.length === 1 ? id : itemId,
      details: { submissionIds, percent, comment },
    });
  });
}
