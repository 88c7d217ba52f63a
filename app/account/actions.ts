"use server";

import { formAction } from "@/app/_http/form-action";
import { startSession } from "@/app/_http/session";
import { createToken, revokeToken } from "@/lib/server/accounts/api-tokens";
import { changePassword, renameAccount } from "@/lib/server/accounts/own-account";
import { requestConfirmation } from "@/lib/server/courses/people/mail-requests";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function rename(form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    await renameAccount(actor, Object.fromEntries(form));
    return { done: "Saved." };
  });
}

export async function newPassword(form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    await startSession(await changePassword(actor, Object.fromEntries(form)));
    return { done: "Changed. You are signed out everywhere else." };
  });
}

export async function confirmAddress(): Promise<FormState> {
  return formAction(async (actor) => {
    await requestConfirmation(actor);
    return { done: "Sent. Open the link in this browser." };
  });
}

export async function newToken(form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    const value = await createToken(actor, Object.fromEntries(form));
    const hint = "It is shown only now. Send it as Authorization: Bearer TOKEN.";
    return { done: "The token is ready.", secret: { label: "Token", value, hint } };
  });
}

export async function revoke(tokenId: string): Promise<FormState> {
  return formAction(async (actor) => {
    await revokeToken(actor, tokenId);
    return { done: "Revoked." };
  });
}
