"use client";

import { unstable_rethrow as rethrowNavigation } from "next/navigation";
import {
  createContext,
  use,
  useState,
  useSyncExternalStore,
  useTransition,
  type ComponentProps,
  type ReactNode,
  type SubmitEvent,
} from "react";
import type { Defect } from "../../../automata/defect";
import { DefectList } from "../defect-list";
import { Button } from "../button";
import { Callout } from "../callout";
import { SelectField, TextField } from "../field";
import { Row, Stack } from "../stack";
import { CopyField, type Copyable } from "./copy-field";

export interface FormState {
  readonly done?: string;
  /** A link or a token that cannot be shown again. It takes the place of the form. */
  readonly secret?: Copyable;
  readonly refusal?: string;
  /** Each names the field at fault as its `cell`, if there is one. */
  readonly problems?: readonly Defect[];
}

export type FormAction = (form: FormData) => Promise<FormState>;

const UNSENT = "The server could not be reached, so nothing was saved. Try again.";

const Problems = createContext<readonly Defect[]>([]);

function useHydrated(): boolean {
  return useSyncExternalStore(
    () => () => undefined,
    () => true,
    () => false,
  );
}

interface ActionFormProps {
  action: FormAction;
  submitLabel: string;
  danger?: boolean;
  /** Goes beside the submit button. */
  cancel?: ReactNode;
  children?: ReactNode;
}

/** Submits by hand, because React empties a form after its `action`, even a refused one. */
export function ActionForm(props: ActionFormProps): ReactNode {
  const { action, submitLabel, danger, cancel, children } = props;
  const [state, setState] = useState<FormState>({});
  const [busy, startTransition] = useTransition();
  const ready = useHydrated();

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    if (busy) return;
    const form = new FormData(event.currentTarget);
    setState({});
    startTransition(async () => {
      try {
        setState(await action(form));
      } catch (error) {
        rethrowNavigation(error);
        setState({ refusal: UNSENT });
      }
    });
  }

  if (state.secret) {
    return (
      <Stack>
        <Callout tone="success" role="status" title={state.done} />
        <CopyField {...state.secret} autoFocus />
      </Stack>
    );
  }
  return (
    <form method="post" onSubmit={submit}>
      <Stack>
        <Problems value={state.problems ?? []}>{children}</Problems>
        {state.refusal && (
          <Callout tone="danger" role="alert" title={state.refusal}>
            <DefectList defects={state.problems ?? []} />
          </Callout>
        )}
        {state.done && <Callout tone="success" role="status" title={state.done} />}
        <Row>
          <Button
            type="submit"
            variant={danger ? "danger" : "primary"}
            disabled={!ready}
            aria-disabled={busy}
          >
            {submitLabel}
          </Button>
          {cancel}
        </Row>
      </Stack>
    </form>
  );
}

function useFieldError(name: string): string | undefined {
  return use(Problems).find((problem) => problem.cell === name)?.message;
}

/** A text field that shows what the server said about it. */
export function FormText(props: ComponentProps<typeof TextField> & { name: string }): ReactNode {
  return <TextField error={useFieldError(props.name)} {...props} />;
}

export function FormSelect(
  props: ComponentProps<typeof SelectField> & { name: string },
): ReactNode {
  return <SelectField error={useFieldError(props.name)} {...props} />;
}
