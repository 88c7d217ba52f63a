"use server";

import { formAction, textIn } from "@/app/_http/form-action";
import { erasePerson } from "@/lib/server/site/privacy/erase-person";
import { badField } from "@/lib/server/base/service-error";
import { requireAdministrator } from "@/lib/server/accounts/site-options";
import { adminPage } from "@/lib/text/addresses";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function erase(personId: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    requireAdministrator(actor);
    if (textIn(form, "confirmation")?.trim().toLowerCase() !== "erase") {
      throw badField("confirmation", "Type the word erase to go ahead.");
    }
    await erasePerson(actor, personId);
    return { goTo: `${adminPage()}?erased` };
  });
}
