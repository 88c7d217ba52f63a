"use server";

import { formAction, numberIn } from "@/app/_http/form-action";
import { addTimeFor, addTimeForAll } from "@/lib/server/assignments/add-time";
import { finishQuiz } from "@/lib/server/work/quizzes/sittings";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function finish(courseId: string, assignmentId: string): Promise<FormState> {
  return formAction(async (actor) => {
    await finishQuiz(actor, courseId, assignmentId);
    return { done: "" };
  });
}

/** For everybody, when no member is named. */
export async function addTime(
  courseId: string,
  assignmentId: string,
  memberId: string | null,
  form: FormData,
): Promise<FormState> {
  return formAction(async (actor) => {
    const input = { minutes: numberIn(form, "minutes") };
    await (memberId === null
      ? addTimeForAll(actor, courseId, assignmentId, input)
      : addTimeFor(actor, courseId, { assignmentId, memberId }, input));
    return { done: "" };
  });
}
