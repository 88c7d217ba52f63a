"use server";

import { formAction, numberIn, textIn } from "@/app/_http/form-action";
import { saveAssignment } from "@/lib/server/assignments/assignment-settings";
import { addBuiltInProblems, createProblem } from "@/lib/server/problems/create-problem";
import type { FormState } from "@/lib/ui/forms/action-form";

function toAssignment(courseId: string, assignmentId: string): { goTo: string } {
  return { goTo: `/courses/${courseId}/assignments/${assignmentId}` };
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
      isPractice: form.has("isPractice"),
      opensAt: textIn(form, "opensAt"),
      dueAt: textIn(form, "dueAt"),
      closesAt: textIn(form, "closesAt"),
      latePercentPerDay: numberIn(form, "latePercentPerDay") ?? 0,
      maxAttempts: numberIn(form, "maxAttempts"),
    });
    return toAssignment(courseId, id);
  });
}

export async function addProblem(
  courseId: string,
  assignmentId: string,
  problem: unknown,
): Promise<FormState> {
  return formAction(async (actor) => {
    await createProblem(actor, courseId, assignmentId, problem);
    return toAssignment(courseId, assignmentId);
  });
}

export async function addFromLibrary(
  courseId: string,
  assignmentId: string,
  form: FormData,
): Promise<FormState> {
  return formAction(async (actor) => {
    const choice = { slugs: form.getAll("slug"), points: numberIn(form, "points") };
    await addBuiltInProblems(actor, courseId, assignmentId, choice);
    return toAssignment(courseId, assignmentId);
  });
}
