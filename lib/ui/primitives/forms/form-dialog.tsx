"use client";

import { useState, type ReactNode } from "react";
import { Button, type ButtonLook } from "../button";
import { Dialog } from "../dialog";
import { ActionForm, type FormAction, type FormState } from "./action-form";

interface DialogForm {
  title: string;
  action: FormAction;
  submitLabel: string;
  danger?: boolean;
  /** As for `ActionForm`. */
  stored?: object;
  children?: ReactNode;
}

interface FormDialogProps extends DialogForm {
  /** Given what the action said, if it was done. */
  onClose: (done?: string) => void;
}

/** Closes once its action is done, unless that leaves a secret to show. */
export function FormDialog({ title, action, onClose, ...form }: FormDialogProps): ReactNode {
  async function act(data: FormData): Promise<FormState> {
    const state = await action(data);
    if (state.done !== undefined && !state.secret) onClose(state.done);
    return state;
  }
  const cancel = <Button onClick={() => onClose()}>Cancel</Button>;
  return (
    <Dialog title={title} onClose={() => onClose()}>
      <ActionForm action={act} cancel={cancel} {...form} />
    </Dialog>
  );
}

interface DialogButtonProps extends DialogForm, ButtonLook {
  label: ReactNode;
  "aria-label"?: string;
}

/** A button that asks first, or for a few fields, and then says beside itself what was done. */
export function DialogButton(props: DialogButtonProps): ReactNode {
  const { label, title, action, submitLabel, danger, stored, children, ...button } = props;
  const [state, setState] = useState<{ open?: true; done?: string }>({});
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setState({ open: true })} {...button}>
        {label}
      </Button>
      {state.done && <span role="status">{state.done}</span>}
      {state.open && (
        <FormDialog
          {...{ title, action, submitLabel, danger, stored, children }}
          onClose={(done) => setState({ done })}
        />
      )}
    </>
  );
}
