"use server";

import { formAction } from "@/app/_http/form-action";
import { saveSiteOptions } from "@/lib/server/site-options";
import type { FormState } from "@/lib/ui/forms/action-form";

export async function saveOptions(form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    await saveSiteOptions(actor, {
      practiceOn: form.has("practiceOn"),
      playgroundOn: form.has("playgroundOn"),
    });
    return { done: "Saved." };
  });
}
