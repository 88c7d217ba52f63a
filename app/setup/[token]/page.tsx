import { Link2Off } from "lucide-react";
import type { ReactNode } from "react";
import { isSetupToken } from "@/lib/server/accounts/first-administrator";
import { NewPasswordField } from "@/lib/ui/screens/account/new-password-field";
import { ActionForm, FormText } from "@/lib/ui/primitives/forms/action-form";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Page } from "@/lib/ui/primitives/page";
import { setUp } from "./actions";

export const metadata = { title: "Set up" };

export default async function SetUp(props: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  const { token } = await props.params;
  if (!(await isSetupToken(token))) {
    return (
      <Page>
        <EmptyState asPage icon={Link2Off} title="This link does not work">
          It is incomplete, or this site already has its administrator.
        </EmptyState>
      </Page>
    );
  }
  return (
    <Page
      width="narrow"
      title="Create the first account"
      lead="It is the site’s administrator, and can also create and teach courses. This link works once."
    >
      <Card>
        <ActionForm action={setUp.bind(null, token)} submitLabel="Create the account">
          <FormText name="name" label="Name" autoComplete="name" required />
          <FormText name="email" label="Email" type="email" autoComplete="username" required />
          <NewPasswordField label="Password" />
        </ActionForm>
      </Card>
    </Page>
  );
}
