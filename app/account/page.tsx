import type { ReactNode } from "react";
import { signedIn } from "@/app/_http/page-guards";
import { listTokens } from "@/lib/server/accounts/api-tokens";
import { getOwnAccount } from "@/lib/server/accounts/own-account";
import { settings } from "@/lib/server/base/settings";
import { accountPage } from "@/lib/text/addresses";
import { NewPasswordField } from "@/lib/ui/screens/account/new-password-field";
import { SignInNames } from "@/lib/ui/screens/account/sign-in-names";
import { TokensCard } from "@/lib/ui/screens/account/tokens-card";
import { ActionForm, FormText } from "@/lib/ui/primitives/forms/action-form";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { Card } from "@/lib/ui/primitives/card";
import { Hint, Row } from "@/lib/ui/primitives/stack";
import { Page } from "@/lib/ui/primitives/page";
import { confirmAddress, newPassword, newToken, rename, revoke } from "./actions";

export const metadata = { title: "Account" };

export default async function Account(): Promise<ReactNode> {
  const actor = await signedIn(accountPage());
  const [account, tokens] = await Promise.all([getOwnAccount(actor), listTokens(actor)]);
  return (
    <Page title="Account">
      <Card title="Profile">
        <ActionForm action={rename} submitLabel="Save" stored={{ name: account.name }}>
          <FormText
            name="name"
            label="Name"
            hint="Changing it here does not change it on a course’s roster."
            autoComplete="name"
            defaultValue={account.name}
            required
          />
        </ActionForm>
      </Card>
      <Card title="Signing in">
        <SignInNames account={account} />
        {account.unverifiedEmail && (
          <Hint>
            Unverified means that no mail has confirmed this address. You can sign in and submit all
            the same.
          </Hint>
        )}
        {account.passwordName !== null && (
          <Row>
            <DialogButton
              label="Change the password"
              title="Change your password"
              action={newPassword}
              submitLabel="Change it"
            >
              <FormText
                name="current"
                label="Current password"
                type="password"
                autoComplete="current-password"
                autoFocus
                required
              />
              <NewPasswordField label="New password" />
              <p>This signs you out everywhere else. Your API tokens go on working.</p>
            </DialogButton>
            {account.unverifiedEmail && settings().mail && (
              <DialogButton
                label="Verify the address"
                title="Verify your address"
                action={confirmAddress}
                submitLabel="Send the mail"
              >
                <p>
                  A link goes to {account.unverifiedEmail}. Once you have opened it, you can reset a
                  forgotten password by mail.
                </p>
              </DialogButton>
            )}
          </Row>
        )}
      </Card>
      <TokensCard tokens={tokens} create={newToken} revoke={revoke} />
    </Page>
  );
}
