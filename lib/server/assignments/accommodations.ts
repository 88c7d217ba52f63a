import * as z from "zod";
import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { db } from "../base/db";
import { lockMember } from "../base/locks";
import { parseInput } from "../base/service-error";
import { asId } from "../base/text";
import { studentOf } from "../courses/people/class-list";
import { placeIn } from "../courses/place";
import { wholeNumber } from "./term-fields";
import { mergeEdit } from "../base/merge-edit";

const FACTOR = "Give a factor from 1 to 10, such as 1.5 for half as much time again.";

const accommodationSchema = z.object({
  timeFactor: z.number(FACTOR).min(1, FACTOR).max(10, FACTOR).default(1),
  extraDays: wholeNumber(0, 100).default(0),
});

/** It holds for every assignment of the course, also for work already sent. */
export async function saveAccommodation(
  actor: Actor,
  courseId: string,
  memberId: string,
  input: unknown,
): Promise<void> {
  await placeIn(actor, courseId, "manage");
  const typed = parseInput(accommodationSchema, input);
  await db().$transaction(async (transaction) => {
    await lockMember(transaction, asId(memberId));
    const { id, timeFactor, extraDays } = await studentOf(transaction, courseId, memberId);
    const after = mergeEdit(input, { timeFactor, extraDays }, typed);
    if (timeFactor === after.timeFactor && extraDays === after.extraDays) return;
    await transaction.member.update({ where: { id }, data: after });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId,
      action: "accommodation.set",
      subjectId: id,
      details: { before: { timeFactor, extraDays }, after },
    });
  });
}
