"use server";

import { formAction } from "@/app/_http/form-action";
import { markNoticesRead } from "@/lib/server/grades/notices/notices";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function markRead(courseId: string, until: string): Promise<FormState> {
  return formAction(async (actor) => {
    await markNoticesRead(actor, courseId, until);
    return { done: "" };
  });
}
