"use server";

import { formAction } from "@/app/_http/form-action";
import { createCourse } from "@/lib/server/assignments/create-course";
import { coursePage } from "@/lib/text/addresses";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";
import { newCourseIn } from "./new-course-form";

export async function create(form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    const { id } = await createCourse(actor, newCourseIn(form));
    return { goTo: coursePage(id) };
  });
}
