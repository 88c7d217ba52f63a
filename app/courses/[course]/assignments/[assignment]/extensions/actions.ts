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

function grantIn(form: FormData): object {
  return {
    opensAt: textIn(form, "opensAt"),
    dueAt: textIn(form, "dueAt"),
    closesAt: textIn(form, "closesAt"),
    extraAttempts: numberIn(form, "extraAttempts") ?? 0,
    extraMinutes: numberIn(form, "extraMinutes") ?? 0,
    seen: form.get("seen"),
  };
}

export async function extend(
  courseId: string,
  assignmentId: string,
  holder: Holder | null,
  form: FormData,
): Promise<FormState> {
  return formAction(async (actor) => {
    const input = { ...(holder ?? holderIn(form)), ...grantIn(form) };
    await saveExtension(actor, courseId, assignmentId, input);
    return { done: "" };
  });
}

export async function amend(
  courseId: string,
  assignmentId: string,
  holder: Holder,
  form: FormData,
): Promise<FormState> {
  return formAction(async (actor) => {
    await changeExtension(actor, courseId, assignmentId, { ...holder, ...grantIn(form) });
    return { done: "" };
  });
}

export async function withdraw(
  courseId: string,
  assignmentId: string,
  holder: Holder,
  form?: FormData,
): Promise<FormState> {
  return formAction(async (actor) => {
    await removeExtension(actor, courseId, assignmentId, { ...holder, seen: form?.get("seen") });
    return { done: "" };
  });
}
