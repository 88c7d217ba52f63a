"use server";

import { formAction, numberIn } from "@/app/_http/form-action";
import { addProblems } from "@/lib/server/assignments/add-problems";
import {
  moveItem,
  removeItem,
  setItemAttempts,
  setItemPoints,
} from "@/lib/server/assignments/assignment-items";
import { assignmentPage } from "@/lib/text/addresses";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function add(
  courseId: string,
  assignmentId: string,
  form: FormData,
): Promise<FormState> {
  return formAction(async (actor) => {
    const choice = { problems: form.getAll("problem"), points: numberIn(form, "points") };
    await addProblems(actor, courseId, assignmentId, choice);
    return { goTo: assignmentPage(courseId, assignmentId) };
  });
}

export async function move(
  courseId: string,
  itemId: string,
  direction: string,
): Promise<FormState> {
  return formAction(async (actor) => {
    await moveItem(actor, courseId, itemId, direction);
    return { done: "The problem is moved." };
  });
}

export async function setPoints(
  courseId: string,
  itemId: string,
  form: FormData,
): Promise<FormState> {
  return formAction(async (actor) => {
    await setItemPoints(actor, courseId, itemId, {
      points: numberIn(form, "points"),
      seen: form.get("seen"),
    });
    return { done: "The points are saved." };
  });
}

export async function setAttempts(
  courseId: string,
  itemId: string,
  form: FormData,
): Promise<FormState> {
  return formAction(async (actor) => {
    await setItemAttempts(actor, courseId, itemId, {
      maxAttempts: numberIn(form, "maxAttempts"),
      seen: form.get("seen"),
    });
    return { done: "" };
  });
}

export async function remove(courseId: string, itemId: string): Promise<FormState> {
  return formAction(async (actor) => {
    await removeItem(actor, courseId, itemId);
    return { done: "The problem is removed." };
  });
}
