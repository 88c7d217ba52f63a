"use server";

import { formAction, numberIn } from "@/app/_http/form-action";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { nextToMark } from "@/lib/server/work/marking/marking-queue";
import { respondTo } from "@/lib/server/work/marking/respond";
import { removeComment } from "@/lib/server/work/marking/staff-notes";
import { submissionPage } from "@/lib/text/addresses";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function mark(courseId: string, id: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    const earned = form.getAll("earned").map((text) => (text === "" ? null : Number(text)));
    const input = {
      ...(earned.length > 0 ? { earned } : { percent: numberIn(form, "percent") }),
      comment: form.get("comment"),
      replaces: numberIn(form, "replaces"),
    };
    await markSubmission(actor, courseId, id, input);
    const nextId = form.has("goOn") && (await nextToMark(actor, courseId, id)).nextId;
    return nextId ? { goTo: submissionPage(courseId, nextId) } : { done: "The mark is saved." };
  });
}

export async function comment(courseId: string, id: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    await respondTo(actor, courseId, { submissionIds: [id], comment: form.get("comment") });
    return { done: "" };
  });
}

export async function uncomment(
  courseId: string,
  id: string,
  commentId: number,
): Promise<FormState> {
  return formAction(async (actor) => {
    await removeComment(actor, courseId, id, commentId);
    return { done: "" };
  });
}
