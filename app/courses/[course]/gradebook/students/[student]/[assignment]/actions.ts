"use server";

import { formAction, numberIn } from "@/app/_http/form-action";
import {
  excuseAssignment,
  removeExcuse,
  type StudentAssignment,
} from "@/lib/server/grades/gradebook/excuses";
import { removeOverride, setOverride, type Cell } from "@/lib/server/grades/gradebook/overrides";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

/** The page itself shows what has changed, so there is nothing to add. */
const STAY = { done: "" };

export async function override(courseId: string, cell: Cell, form: FormData): Promise<FormState> {
  // An empty field is a slip, and must not excuse.
  const input = {
    points: numberIn(form, "points") ?? undefined,
    reason: form.get("reason"),
    seen: form.get("seen"),
  };
  return formAction((actor) => setOverride(actor, courseId, cell, input).then(() => STAY));
}

export async function excuseProblem(
  courseId: string,
  cell: Cell,
  form: FormData,
): Promise<FormState> {
  const input = { points: null, reason: form.get("reason"), seen: form.get("seen") };
  return formAction((actor) => setOverride(actor, courseId, cell, input).then(() => STAY));
}

export async function restoreProblem(
  courseId: string,
  cell: Cell,
  form?: FormData,
): Promise<FormState> {
  const input = { seen: form?.get("seen") };
  return formAction((actor) => removeOverride(actor, courseId, cell, input).then(() => STAY));
}

export async function excuseAll(
  courseId: string,
  target: StudentAssignment,
  form: FormData,
): Promise<FormState> {
  const input = { reason: form.get("reason"), seen: form.get("seen") };
  return formAction((actor) => excuseAssignment(actor, courseId, target, input).then(() => STAY));
}

export async function restoreAll(
  courseId: string,
  target: StudentAssignment,
  form?: FormData,
): Promise<FormState> {
  const input = { seen: form?.get("seen") };
  return formAction((actor) => removeExcuse(actor, courseId, target, input).then(() => STAY));
}
