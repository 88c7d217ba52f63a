import { revalidatePath } from "next/cache";
import { redirect } from "next/navigation";
import type { Actor } from "@/lib/server/accounts/actor";
import { ServiceError } from "@/lib/server/base/service-error";
import { homePage } from "@/lib/text/addresses";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";
import { asRefusal } from "./problem-response";
import { sessionActor } from "./session";

/** Where to go next, or what to tell the user while staying. `refusal` is for work done in part. */
type Next = { goTo: string } | { done: string; secret?: FormState["secret"] } | { refusal: string };

export async function publicFormAction(act: () => Promise<Next>): Promise<FormState> {
  let next: Next;
  try {
    next = await act();
  } catch (error) {
    const { message, details } = asRefusal(error);
    return { refusal: message, problems: details.problems, clashes: details.clashes };
  }
  revalidatePath(homePage(), "layout");
  return "goTo" in next ? redirect(next.goTo) : next;
}

/** The body of a server action. A refusal comes back to the form, which keeps what was typed. */
export function formAction(act: (actor: Actor) => Promise<Next>): Promise<FormState> {
  return publicFormAction(async () => {
    const actor = await sessionActor();
    if (actor) return act(actor);
    throw new ServiceError(
      "unauthenticated",
      "You are signed out. Sign in again in another tab, then send this form again.",
    );
  });
}

/** `null` for a field left empty. */
export function textIn(form: FormData, name: string): string | null {
  const value = form.get(name);
  return typeof value === "string" && value !== "" ? value : null;
}

export function numberIn(form: FormData, name: string): number | null {
  const text = textIn(form, name);
  return text === null ? null : Number(text);
}
