import * as z from "zod";
import { MINUTE } from "../../policy/clock";
import { addGrants, NO_GRANT, termsFor } from "../../policy/terms";
import type { Actor } from "../accounts/actor";
import { badField, parseInput, ServiceError } from "../base/service-error";
import { studentOf } from "../courses/people/class-list";
import type { Assignment } from "../generated/client";
import { changeTerms, placeToExtend } from "./change-terms";
import { storeExtension } from "./extensions";
import { MOST_MINUTES, wholeNumber } from "./term-fields";
import { updateAssignment } from "./update-assignment";

function minutesIn(input: unknown, least: number): number {
  return parseInput(z.object({ minutes: wholeNumber(least, MOST_MINUTES) }), input).minutes;
}

function requireQuiz({ isQuiz }: Assignment): void {
  if (!isQuiz) throw new ServiceError("conflict", "Time can be added only to a quiz.");
}

/** A negative number takes back time that was added. Whoever chose to finish stays finished. */
export async function addTimeForAll(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  input: unknown,
): Promise<void> {
  await placeToExtend(actor, courseId);
  const minutes = minutesIn(input, -MOST_MINUTES);
  await updateAssignment(actor, courseId, assignmentId, (quiz) => {
    requireQuiz(quiz);
    const addedMinutes = quiz.addedMinutes + minutes;
    if (addedMinutes >= 0) return { addedMinutes };
    throw badField("minutes", "Only time that was added here can be taken back.");
  });
}

/** A student who has finished is let back in. If their time is over, the minutes run from now. */
export async function addTimeFor(
  actor: Actor,
  courseId: string,
  { assignmentId, memberId }: { readonly assignmentId: string; readonly memberId: string },
  input: unknown,
  now = new Date(),
): Promise<void> {
  const { course } = await placeToExtend(actor, courseId);
  const minutes = minutesIn(input, 1);
  await changeTerms(courseId, assignmentId, { memberId, section: null }, async (change) => {
    const { transaction, assignment, before } = change;
    requireQuiz(assignment);
    const where = { assignmentId, memberId };
    await transaction.sitting.updateMany({ where, data: { finishedAt: null } });
    const extensions = await transaction.extension.findMany({ where: { assignmentId } });
    const { closesAt } = termsFor(
      { ...assignment, extensions },
      await studentOf(transaction, courseId, memberId),
      course.timeZone,
      await transaction.sitting.findFirst({ where }),
    );
    const overFor = Math.max(0, Math.ceil((now.getTime() - (closesAt ?? now).getTime()) / MINUTE));
    const added = { ...NO_GRANT, extraMinutes: overFor + minutes };
    await storeExtension(actor, change, addGrants(before, added));
  });
}
