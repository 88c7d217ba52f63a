"use client";

import { unstable_rethrow as rethrowNavigation } from "next/navigation";
import { useState, useTransition, type ComponentProps, type ReactNode } from "react";
import type { FormState } from "../../primitives/forms/action-form";
import { Button } from "../../primitives/button";
import { Callout } from "../../primitives/callout";

type ActionButtonProps = ComponentProps<typeof Button> & { action: () => Promise<FormState> };

/** A server action that needs no input and no asking first. */
export function ActionButton({ action, disabled, ...rest }: ActionButtonProps): ReactNode {
  const [refusal, setRefusal] = useState<string>();
  const [busy, startTransition] = useTransition();
  const act = async (): Promise<void> => {
    try {
      setRefusal((await action()).refusal);
    } catch (error) {
      rethrowNavigation(error);
      setRefusal("The server could not be reached. Try again.");
    }
  };
  // Not `disabled`, which would take the focus from whoever has just pressed it.
  const idle = !busy && !disabled;
  return (
    <>
      <Button {...rest} aria-disabled={!idle} onClick={() => idle && startTransition(act)} />
      {refusal && <Callout tone="danger" role="alert" title={refusal} />}
    </>
  );
}
