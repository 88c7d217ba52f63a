"use server";

import { formAction, numberIn, textIn } from "@/app/_http/form-action";
import { saveAssignment } from "@/lib/server/assignments/assignment-settings";
import { deleteAssignment } from "@/lib/server/assignments/delete-assignment";
import { publishAssignment } from "@/lib/server/assignments/publish-assignment";
import { setMarksReleased } from "@/lib/server/assignments/release-marks";
import { assignmentPage, coursePage } from "@/lib/text/addresses";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

function toAssignment(courseId: string, assignmentId: string): { goTo: string } {
  return { goTo: assignmentPage(courseId, assignmentId) };
}

export async function saveSettings(
  courseId: string,
  assignmentId: string | null,
  form: FormData,
): Promise<FormState> {
  return formAction(async (actor) => {
    const { id } = await saveAssignment(actor, courseId, assignmentId, {
      ...Object.fromEntries(form),
      published: form.has("published"),
      isPractice: form.get("kind") === "practice",
      isQuiz: form.get("kind") === "quiz",
      allowsLateDays: !form.has("noLateDays"),
      opensAt: textIn(form, "opensAt"),
      dueAt: textIn(form, "dueAt"),
      closesAt: textIn(form, "closesAt"),
      latePercentPerDay: numberIn(form, "latePercentPerDay") ?? 0,
      graceMinutes: numberIn(form, "graceMinutes") ?? 0,
      timeLimitMinutes: numberIn(form, "timeLimitMinutes"),
      drawCount: numberIn(form, "drawCount"),
      groupSize: numberIn(form, "groupSize"),
      disputeDays: numberIn(form, "disputeDays"),
      maxAttempts: numberIn(form, "maxAttempts"),
    });
    return toAssignment(courseId, id);
  });
}

export async function publish(courseId: string, assignmentId: string): Promise<FormState> {
  return formAction(async (actor) => {
    await publishAssignment(actor, courseId, assignmentId);
    return { done: "The assignment is published." };
  });
}

export async function release(
  courseId: string,
  assignmentId: string,
  on: boolean,
): Promise<FormState> {
  return formAction(async (actor) => {
    await setMarksReleased(actor, courseId, assignmentId, on);
    return { done: "" };
  });
}

export async function discard(courseId: string, assignmentId: string): Promise<FormState> {
  return formAction(async (actor) => {
    await deleteAssignment(actor, courseId, assignmentId);
    return { goTo: coursePage(courseId) };
  });
}
