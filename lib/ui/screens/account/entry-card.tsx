import type { ReactNode } from "react";
import { signInFirstPage } from "../../../text/addresses";
import { ActionForm, FormText, type FormAction } from "../../primitives/forms/action-form";
import { Card } from "../../primitives/card";
import { Hint } from "../../primitives/stack";
import { Link } from "../../primitives/link";
import { NewPasswordField } from "./new-password-field";
import { SignOutButton } from "./sign-out-button";
import { SsoButton } from "./sso-button";

interface EntryCardProps {
  /** This page, to come back to after signing in or out. */
  path: string;
  signedInAs?: string;
  hasSso: boolean;
  suggested?: { name?: string; signInName?: string };
  action: FormAction;
  submitLabel: string;
}

/** The way in by a link: with the account that is signed in, or with a new one. */
export function EntryCard(props: EntryCardProps): ReactNode {
  const { path, signedInAs, hasSso, suggested, action, submitLabel } = props;
  if (signedInAs !== undefined) {
    return (
      <Card>
        <ActionForm action={action} submitLabel={submitLabel}>
          <p>
            You are signed in as <strong>{signedInAs}</strong>.
          </p>
        </ActionForm>
        <Hint>
          Not you? <SignOutButton then={path} />
        </Hint>
      </Card>
    );
  }
  return (
    <Card>
      {hasSso && <SsoButton then={path} />}
      <p>
        Do you have an account here already? <Link href={signInFirstPage(path)}>Sign in first</Link>
        , so that your courses stay together.
      </p>
      <ActionForm action={action} submitLabel={submitLabel}>
        <FormText
          name="name"
          label="Name"
          autoComplete="name"
          defaultValue={suggested?.name}
          required
        />
        <FormText
          name="signInName"
          label="Email or login"
          hint="You will sign in with this."
          inputMode="email"
          autoComplete="username"
          autoCapitalize="none"
          defaultValue={suggested?.signInName}
          required
        />
        <NewPasswordField label="Password" hint="Choose one of at least 10 characters." />
      </ActionForm>
    </Card>
  );
}
