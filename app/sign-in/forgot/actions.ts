"use server";

import { publicFormAction } from "@/app/_http/form-action";
import { requestReset } from "@/lib/server/courses/people/mail-requests";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function askForReset(form: FormData): Promise<FormState> {
  return publicFormAction(async () => {
    await requestReset(Object.fromEntries(form));
    return { done: "If that is the verified address of an account, a link is on its way." };
  });
}
