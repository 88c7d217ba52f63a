"use server";

import { formAction } from "@/app/_http/form-action";
import { setNamesHidden } from "@/lib/server/work/marking/hidden-names";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function hideNames(
  courseId: string,
  assignmentId: string,
  hidden: boolean,
): Promise<FormState> {
  return formAction(async (actor) => {
    await setNamesHidden(actor, courseId, assignmentId, hidden);
    return { done: "" };
  });
}
