"use server";

import { formAction, numberIn } from "@/app/_http/form-action";
import { markSubmission } from "@/lib/server/submissions/mark-submission";
import type { FormState } from "@/lib/ui/forms/action-form";

export async function mark(courseId: string, id: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    const earned = form.getAll("earned").map((text) => (text === "" ? null : Number(text)));
    const input = {
      ...(earned.length > 0 ? { earned } : { percent: numberIn(form, "percent") }),
      comment: form.get("comment"),
    };
    await markSubmission(actor, courseId, id, input);
    return { done: "The mark is saved." };
  });
}
