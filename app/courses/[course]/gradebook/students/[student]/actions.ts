"use server";

import { formAction, numberIn } from "@/app/_http/form-action";
import { saveAccommodation } from "@/lib/server/assignments/accommodations";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function accommodate(
  courseId: string,
  memberId: string,
  form: FormData,
): Promise<FormState> {
  return formAction(async (actor) => {
    await saveAccommodation(actor, courseId, memberId, {
      timeFactor: numberIn(form, "timeFactor") ?? 1,
      extraDays: numberIn(form, "extraDays") ?? 0,
      seen: form.get("seen"),
    });
    return { done: "" };
  });
}
