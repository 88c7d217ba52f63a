"use server";

import { formAction, numberIn, textIn } from "@/app/_http/form-action";
import { parseJson } from "@/app/_http/request-body";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { takeNextAnswer } from "@/lib/server/work/marking/claims";
import { changeSavedComment, type SeenComment } from "@/lib/server/work/marking/saved-comments";
import { respondTo } from "@/lib/server/work/marking/respond";
import { removeComment } from "@/lib/server/work/marking/staff-notes";
import { submissionPage } from "@/lib/text/addresses";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";
import { seenIn } from "@/lib/server/base/merge-edit";
import { replyToDispute } from "@/lib/server/work/disputes/write";

export async function mark(courseId: string, id: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    const earned = form.getAll("earned").map((text) => (text === "" ? null : Number(text)));
    const rubric = textIn(form, "rubric");
    const input = {
      rubric: rubric === null ? undefined : parseJson(Buffer.from(rubric)),
      commentIds: form.getAll("commentIds").map(Number),
      ...(earned.length > 0 ? { earned } : { percent: numberIn(form, "percent") }),
      comment: form.get("comment"),
      replaces: seenIn({ seen: form.get("seen") })?.markId ?? null,
    };
    await markSubmission(actor, courseId, id, input);
    const nextId = form.has("goOn") && (await takeNextAnswer(actor, courseId, { after: id }));
    return nextId ? { goTo: submissionPage(courseId, nextId) } : { done: "The mark is saved." };
  });
}

/** Adds a saved comment, changes the one that was `seen`, or with no form deletes that. */
export async function saveComment(
  courseId: string,
  itemId: string,
  seen: SeenComment | null,
  form: FormData | null,
): Promise<FormState> {
  return formAction(async (actor) => {
    const input = form && {
      text: form.get("text"),
      row: textIn(form, "row"),
      points: Number(form.get("sign")) * (numberIn(form, "points") ?? NaN),
    };
    await changeSavedComment(actor, courseId, itemId, seen, input);
    return { done: "" };
  });
}

export async function comment(courseId: string, id: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    await respondTo(actor, courseId, { submissionIds: [id], comment: form.get("comment") });
    return { done: "" };
  });
}

export async function reply(courseId: string, id: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    await replyToDispute(actor, courseId, id, {
      text: form.get("text"),
      after: numberIn(form, "after"),
    });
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
