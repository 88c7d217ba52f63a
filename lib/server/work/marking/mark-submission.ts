import * as z from "zod";
import type { Feedback } from "../../../exercises/feedback";
import type { Actor } from "../../accounts/actor";
import { placeIn } from "../../courses/place";
import { db } from "../../base/db";
import { parseInput, ServiceError } from "../../base/service-error";
import { asId } from "../../base/text";
import { giveMarks } from "./give-marks";
import { commentField, percentField } from "./mark-fields";
import { guideOf, type MarkingGuide } from "./marking-guide";

const markSchema = z.object({
  /** The points for each row of the problem's rubric, in place of `percent`. */
  earned: z.array(z.number("Give points for every row.")).optional(),
  comment: commentField,
  /** The person's mark that the marker saw, or `null`, so that none is replaced unawares. */
  replaces: z.int().nullable().optional(),
});

const percentSchema = z.object({
  percent: percentField,
});

/** Students may see the titles of the rows, but their details wait for the solution. */
function byRubric(
  rows: MarkingGuide["rubric"] | undefined,
  earned: readonly number[],
): { score: number; feedback: Feedback } {
  if (rows?.length !== earned.length) {
    throw new ServiceError("invalid", "These points do not fit the problem's rubric.");
  }
  const rubric = rows.map(({ title, points }, row) => ({ title, points, earned: earned[row]! }));
  const stray = rubric.find((row) => row.earned < 0 || row.earned > row.points);
  if (stray) {
    throw new ServiceError("invalid", `Give from 0 to ${stray.points} for "${stray.title}".`);
  }
  const total = rubric.reduce((sum, { points }) => sum + points, 0);
  return { score: earned.reduce((sum, points) => sum + points) / total, feedback: { rubric } };
}

/** A person's mark is one more result, so the late penalty applies to it like any other. */
export async function markSubmission(
  actor: Actor,
  courseId: string,
  submissionId: string,
  input: unknown,
): Promise<void> {
  const { course } = await placeIn(actor, courseId, "review");
  const { earned, comment, replaces } = parseInput(markSchema, input);
  await db().$transaction((transaction) =>
    giveMarks(transaction, {
      actorId: actor.id,
      courseId: course.id,
      submissionIds: [asId(submissionId)],
      replaces: replaces === undefined ? "any" : replaces === null ? [] : [replaces],
      markOf: async (id) => {
        if (!earned) return { score: parseInput(percentSchema, input).percent / 100, comment };
        const revision = await transaction.revision.findUniqueOrThrow({ where: { id } });
        return { ...byRubric(guideOf(revision)?.rubric, earned), comment };
      },
    }),
  );
}
