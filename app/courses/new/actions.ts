"use server";

import { formAction } from "@/app/_http/form-action";
import { createCourse } from "@/lib/server/assignments/create-course";
import { coursePage } from "@/lib/text/addresses";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function create(form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    const { title, timeZone, builtIn, book, ...signs } = Object.fromEntries(form);
    const notation = book ? { ...signs, book } : signs;
    const { id } = await createCourse(actor, { title, timeZone, notation, builtIn: !!builtIn });
    return { goTo: coursePage(id) };
  });
}
