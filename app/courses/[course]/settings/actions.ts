"use server";

import { formAction, numberIn } from "@/app/_http/form-action";
import { copyCourse } from "@/lib/server/assignments/copy-course";
import { saveDeadlineRules } from "@/lib/server/assignments/deadline-rules";
import { saveCourse, setArchived } from "@/lib/server/courses/course-settings";
import { coursePage, coursesPage } from "@/lib/text/addresses";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";
import { deleteCourse } from "@/lib/server/assignments/delete-course";

export async function save(courseId: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    const { title, timeZone, book, seen, ...signs } = Object.fromEntries(form);
    const notation = book ? { ...signs, book } : signs;
    await saveCourse(actor, courseId, { title, timeZone, notation, seen });
    return { done: "Saved." };
  });
}

export async function saveRules(courseId: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    await saveDeadlineRules(actor, courseId, {
      lateDays: numberIn(form, "lateDays") ?? 0,
      tasMayExtend: form.has("tasMayExtend"),
      seen: form.get("seen"),
    });
    return { done: "The rules are saved." };
  });
}

export async function copy(courseId: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    const { id } = await copyCourse(actor, courseId, Object.fromEntries(form));
    return { goTo: coursePage(id) };
  });
}

export async function archive(courseId: string, on: boolean): Promise<FormState> {
  return formAction(async (actor) => {
    await setArchived(actor, courseId, on);
    return { done: on ? "The course is archived." : "The course is open again." };
  });
}

export async function discard(courseId: string): Promise<FormState> {
  return formAction(async (actor) => {
    await deleteCourse(actor, courseId);
    return { goTo: coursesPage() };
  });
}
