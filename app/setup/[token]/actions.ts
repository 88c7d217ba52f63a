"use server";

import { publicFormAction } from "@/app/_http/form-action";
import { startSession } from "@/app/_http/session";
import { createFirstAdministrator } from "@/lib/server/accounts/first-administrator";
import { adminPage } from "@/lib/text/addresses";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function setUp(token: string, form: FormData): Promise<FormState> {
  return publicFormAction(async () => {
    await startSession(await createFirstAdministrator(token, Object.fromEntries(form)));
    return { goTo: adminPage() };
  });
}
