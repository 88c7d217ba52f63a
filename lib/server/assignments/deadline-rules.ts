import * as z from "zod";
import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { db } from "../base/db";
import { lockCourse } from "../base/locks";
import { parseInput } from "../base/service-error";
import { placeIn } from "../courses/place";
import { wholeNumber } from "./term-fields";
import { mergeEdit } from "../base/merge-edit";

const rulesSchema = z.object({
  lateDays: wholeNumber(0, 100).default(0),
  tasMayExtend: z.boolean().default(false),
});

/** The course's budget of late days, and whether its TAs may give extensions. */
export async function saveDeadlineRules(
  actor: Actor,
  courseId: string,
  input: unknown,
): Promise<void> {
  await placeIn(actor, courseId, "manage");
  const typed = parseInput(rulesSchema, input);
  await db().$transaction(async (transaction) => {
    await lockCourse(transaction, courseId);
    const where = { id: courseId };
    const select = { lateDays: true, tasMayExtend: true };
    const before = await transaction.course.findUniqueOrThrow({ where, select });
    const after = mergeEdit(input, before, typed);
    await transaction.course.update({ where, data: after });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId,
      action: "course.update",
      subjectId: courseId,
      details: { before, after },
    });
  });
}
