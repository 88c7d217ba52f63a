"use server";

import { formAction } from "@/app/_http/form-action";
import { oneTimeLink } from "@/app/_http/one-time-link";
import { rotateKey } from "@/lib/server/lms/platform/tool-keys";
import { registrationAddress } from "@/lib/server/lms/registration/dynamic";
import { removePlatform, savePlatform } from "@/lib/server/lms/registration/platforms";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function invite(): Promise<FormState> {
  return formAction(async (actor) => ({
    done: "Paste this into the LMS’s form for dynamic registration.",
    secret: { ...oneTimeLink(await registrationAddress(actor)), label: "Address" },
  }));
}

export async function add(form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    await savePlatform(actor, Object.fromEntries(form));
    return { done: "Registered." };
  });
}

export async function edit(id: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    await savePlatform(actor, Object.fromEntries(form), id);
    return { done: "Saved." };
  });
}

export async function remove(id: string): Promise<FormState> {
  return formAction(async (actor) => {
    await removePlatform(actor, id);
    return { done: "Removed." };
  });
}

export async function rotate(): Promise<FormState> {
  return formAction(async (actor) => {
    await rotateKey(actor);
    return { done: "The new key is in use." };
  });
}
