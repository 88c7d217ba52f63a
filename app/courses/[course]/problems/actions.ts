"use server";

import { formAction } from "@/app/_http/form-action";
import { deleteProblem } from "@/lib/server/problems/delete-problem";
import { duplicateProblem } from "@/lib/server/problems/duplicate-problem";
import { editProblemPage, problemsPage } from "@/lib/text/addresses";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function duplicate(courseId: string, address: string): Promise<FormState> {
  return formAction(async (actor) => {
    const { id } = await duplicateProblem(actor, courseId, address);
    return { goTo: editProblemPage(courseId, id) };
  });
}

export async function remove(courseId: string, problemId: string): Promise<FormState> {
  return formAction(async (actor) => {
    await deleteProblem(actor, courseId, problemId);
    return { goTo: problemsPage(courseId) };
  });
}
