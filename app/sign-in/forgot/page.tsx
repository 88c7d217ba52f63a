import type { ReactNode } from "react";
import { settings } from "@/lib/server/base/settings";
import { signInPage } from "@/lib/text/addresses";
import { ActionForm, FormText } from "@/lib/ui/primitives/forms/action-form";
import { Card } from "@/lib/ui/primitives/card";
import { Page } from "@/lib/ui/primitives/page";
import { askForReset } from "./actions";

export const metadata = { title: "Forgot your password?" };

export default function Forgot(): ReactNode {
  const { mail } = settings();
  return (
    <Page
      width="narrow"
      title="Forgot your password?"
      trail={[{ href: signInPage(), label: "Sign in" }]}
    >
      <Card>
        {mail && (
          <ActionForm action={askForReset} submitLabel="Mail me a link" brief>
            <FormText name="email" label="Email" type="email" autoComplete="username" required />
          </ActionForm>
        )}
        <p>
          {mail ? "If no mail comes, or you sign in with a login, ask" : "Ask"} your course’s staff
          for a reset link. If you teach, or are in several courses, ask the site’s administrator.
        </p>
      </Card>
    </Page>
  );
}
