"use server";

import { publicFormAction } from "@/app/_http/form-action";
import { sessionActor, startSession } from "@/app/_http/session";
import { joinCourse } from "@/lib/server/courses/people/join-link";
import { coursePage } from "@/lib/text/addresses";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function join(code: string, form: FormData): Promise<FormState> {
  return publicFormAction(async () => {
    const actor = form.has("password") ? null : await sessionActor();
    const { session, courseId } = await joinCourse(code, actor, Object.fromEntries(form));
    await startSession(session);
    return { goTo: coursePage(courseId) };
  });
}
