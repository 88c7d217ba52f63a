"use client";

import type { ReactNode } from "react";
import { ActionForm, FormText, type FormState } from "../../primitives/forms/action-form";
import { signInWithPassword } from "./sign-in-with-password";

interface SignInFormProps {
  /** A path to go on to, or something to do without leaving the page. */
  then: string | (() => void);
  /** Set when only this account will do. */
  signInName?: string;
  submitLabel?: string;
}

export function SignInForm({
  then,
  signInName,
  submitLabel = "Sign in",
}: SignInFormProps): ReactNode {
  async function signIn(form: FormData): Promise<FormState> {
    const refusal = await signInWithPassword(form);
    if (refusal !== undefined) return { refusal };
    if (typeof then === "string") location.assign(then);
    else then();
    return {};
  }

  return (
    <ActionForm action={signIn} submitLabel={submitLabel}>
      <FormText
        name="email"
        label="Email or login"
        inputMode="email"
        autoComplete="username"
        autoCapitalize="none"
        defaultValue={signInName}
        readOnly={signInName !== undefined}
        required
      />
      <FormText
        name="password"
        label="Password"
        type="password"
        autoComplete="current-password"
        required
      />
    </ActionForm>
  );
}
