"use server";

import { formAction } from "@/app/_http/form-action";
import {
  applyRegrade,
  discardRegrade,
  previewRegrade,
  renameRows,
  undoRegrade,
  type RegradeTarget,
} from "@/lib/server/grades/regrade/regrade-steps";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

/** The page itself shows what has changed, so there is nothing to add. */
const STAY = { done: "" };

export async function preview(target: RegradeTarget): Promise<FormState> {
  return formAction((actor) => previewRegrade(actor, target).then(() => STAY));
}

export async function discard(target: RegradeTarget): Promise<FormState> {
  return formAction((actor) => discardRegrade(actor, target).then(() => STAY));
}

export async function apply(target: RegradeTarget, id: number, form: FormData): Promise<FormState> {
  return formAction((actor) =>
    applyRegrade(actor, target, id, form.has("neverLower"), form.has("givesBack")).then(() => STAY),
  );
}

export async function rename(
  target: RegradeTarget,
  id: number,
  form: FormData,
): Promise<FormState> {
  return formAction((actor) => renameRows(actor, target, id, form.getAll("from")).then(() => STAY));
}

export async function undo(target: RegradeTarget, id: number): Promise<FormState> {
  return formAction((actor) => undoRegrade(actor, target, id).then(() => STAY));
}
