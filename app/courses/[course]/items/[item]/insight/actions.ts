"use server";

import { formAction, numberIn } from "@/app/_http/form-action";
import { addKnownMistake } from "@/lib/server/grades/insight/add-known-mistake";
import type { RegradeTarget } from "@/lib/server/grades/regrade/regrade-steps";
import { respondTo } from "@/lib/server/work/marking/respond";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function respond(
  courseId: string,
  group: { submissionIds: readonly string[]; replaces: readonly number[] },
  form: FormData,
): Promise<FormState> {
  return formAction(async (actor) => {
    await respondTo(actor, courseId, {
      ...group,
      percent: numberIn(form, "percent"),
      comment: form.get("comment"),
    });
    return { done: "Sent. Students see it with their attempt." };
  });
}

export async function learn(
  target: RegradeTarget,
  submissionId: string,
  form: FormData,
): Promise<FormState> {
  return formAction(async (actor) => {
    const word = { percent: numberIn(form, "percent"), comment: form.get("comment") };
    await addKnownMistake(actor, target, { submissionId, ...word });
    return { done: "Saved. The next student with this mistake gets your comment." };
  });
}
