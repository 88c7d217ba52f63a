"use server";

import { formAction, numberIn, textIn } from "@/app/_http/form-action";
import type { Holder } from "@/lib/server/assignments/change-terms";
import {
  changeExtension,
  removeExtension,
  saveExtension,
} from "@/lib/server/assignments/extensions";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

/** The form names one as `memberId:…` or `section:…`. */
function holderIn(form: FormData): Partial<Holder> {
  const [, field, value] = /^(memberId|section):(.*)$/s.exec(textIn(form, "holder") ?? "") ?? [];
  return field ? { [field]: value } : {};
}

export async function extend(
  courseId: string,
  assignmentId: string,
  holder: Holder | null,
  form: FormData,
): Promise<FormState> {
  return formAction(async (actor) => {
    await (holder ? changeExtension : saveExtension)(actor, courseId, assignmentId, {
      ...(holder ?? holderIn(form)),
      dueAt: textIn(form, "dueAt"),
      closesAt: textIn(form, "closesAt"),
      extraAttempts: numberIn(form, "extraAttempts") ?? 0,
    });
    return { done: "" };
  });
}

export async function withdraw(
  courseId: string,
  assignmentId: string,
  holder: Holder,
): Promise<FormState> {
  return formAction(async (actor) => {
    await removeExtension(actor, courseId, assignmentId, holder);
    return { done: "" };
  });
}
