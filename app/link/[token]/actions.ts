"use server";

import { publicFormAction } from "@/app/_http/form-action";
import { sessionActor, startSession } from "@/app/_http/session";
import { redeemLink } from "@/lib/server/courses/people/redeem-link";
import { coursePage, coursesPage } from "@/lib/text/addresses";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function redeem(token: string, form: FormData): Promise<FormState> {
  return publicFormAction(async () => {
    // A form with a password was made for nobody, even if somebody has signed in since.
    const actor = form.has("password") ? null : await sessionActor();
    const { session, courseId } = await redeemLink(token, actor, Object.fromEntries(form));
    await startSession(session);
    return { goTo: courseId ? coursePage(courseId) : coursesPage() };
  });
}
