"use server";

import { formAction } from "@/app/_http/form-action";
import { oneTimeLink } from "@/app/_http/one-time-link";
import { inviteInstructor, resetLink, setSiteRole } from "@/lib/server/accounts/administration";
import { saveSiteOptions } from "@/lib/server/accounts/site-options";
import { coursesPage } from "@/lib/text/addresses";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function saveOptions(form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    await saveSiteOptions(actor, {
      practiceOn: form.has("practiceOn"),
      playgroundOn: form.has("playgroundOn"),
      seen: form.get("seen"),
    });
    return { done: "Saved." };
  });
}

export async function invite(form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    const { mailed, ...link } = await inviteInstructor(actor, Object.fromEntries(form));
    const done = mailed ? "The link was mailed to them." : "No mail was sent. Give them this link.";
    return { done, secret: oneTimeLink(link) };
  });
}

export async function changeRole(accountId: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    const input = Object.fromEntries(form);
    await setSiteRole(actor, accountId, input);
    const steppedDown = accountId === actor.id && input.role !== "administrator";
    return steppedDown ? { goTo: coursesPage() } : { done: "Saved." };
  });
}

export async function reset(accountId: string): Promise<FormState> {
  return formAction(async (actor) => ({
    done: "Give this link to the account’s owner.",
    secret: oneTimeLink(await resetLink(actor, accountId)),
  }));
}
