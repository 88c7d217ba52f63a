import type { ReactNode } from "react";
import { FormText } from "../../primitives/forms/action-form";

export function NewPasswordField(props: { label: string; hint?: string }): ReactNode {
  return (
    <FormText
      name="password"
      type="password"
      autoComplete="new-password"
      hint="At least 10 characters."
      required
      {...props}
    />
  );
}
