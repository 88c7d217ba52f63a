"use client";

import { unstable_rethrow as rethrowNavigation } from "next/navigation";
import {
  createContext,
  use,
  useRef,
  useState,
  useTransition,
  type ComponentProps,
  type ReactNode,
  type SubmitEvent,
  type SyntheticEvent,
} from "react";
import type { Defect } from "../../../automata/defect";
import { DefectList } from "../defect-list";
import { Button } from "../button";
import { Callout } from "../callout";
import { SelectField, TextField } from "../field";
import { Row, Stack } from "../stack";
import { ClashNotice, describeClashes } from "./clash-notice";
import { CopyField, type Copyable } from "./copy-field";
import { mayDiscard, useUnsavedWork } from "./unsaved-work";
import { useHydrated } from "../use-hydrated";

export interface FormState {
  readonly done?: string;
  /** A link or a token that cannot be shown again. It takes the place of the form. */
  readonly secret?: Copyable;
  readonly refusal?: string;
  /** Each names the field at fault as its `cell`, if there is one. */
  readonly problems?: readonly Defect[];
  /** What somebody else has since stored in fields that this form changes too. */
  readonly clashes?: object;
}

export type FormAction = (form: FormData) => Promise<FormState>;

const UNSENT = "The server could not be reached, so nothing was saved. Try again.";
const TYPED_SINCE = "Saved, except for what you have changed since. Save again to keep that too.";

const Problems = createContext<readonly Defect[]>([]);
const NoteEdit = createContext<() => void>(() => {});

interface ActionFormProps {
  action: FormAction;
  submitLabel: string;
  danger?: boolean;
  /** Goes beside the submit button. */
  cancel?: ReactNode;
  /** The stored values that it edits. They are sent as `seen`, for the service's `mergeEdit`. */
  stored?: object;
  /** Nothing in it is worth asking about before the page is left. */
  brief?: boolean;
  /** Saving opens another page, which would drop what is typed in other forms. */
  leaves?: boolean;
  children?: ReactNode;
}

/** Submits by hand, because React empties a form after its `action`, even a refused one. */
export function ActionForm(props: ActionFormProps): ReactNode {
  const { action, submitLabel, danger, cancel, brief, children } = props;
  const [state, setState] = useState<FormState & { clashLines?: string[] }>({});
  const [busy, startTransition] = useTransition();
  const ready = useHydrated();
  const element = useRef<HTMLFormElement>(null);
  const [edited, setEdited] = useState(false);
  const editedSinceSent = useRef(false);
  /** What was last saved, if the fields have not followed because they were being typed in. */
  const savedMeanwhile = useRef<FormData>(null);
  // The page can be refreshed under the form. Its fields follow only until they are typed in.
  const stored = props.stored && JSON.stringify(props.stored);
  const [seen, setSeen] = useState(stored);
  if (!edited && seen !== stored) setSeen(stored);
  useUnsavedWork(element, edited && !brief, seen);

  function send(form: HTMLFormElement, replacing?: object): void {
    if (busy || (props.leaves && !mayDiscard(document, form))) return;
    const data = new FormData(form);
    // A field that was changed again is an edit of what that save stored.
    const saved = savedMeanwhile.current;
    const retyped = Object.entries(props.stored ?? {}).filter(
      ([name]) => saved && JSON.stringify(saved.getAll(name)) !== JSON.stringify(data.getAll(name)),
    );
    const known = { ...Object.fromEntries(retyped), ...replacing };
    if (seen) data.set("seen", JSON.stringify({ ...(JSON.parse(seen) as object), ...known }));
    setState({});
    editedSinceSent.current = false;
    startTransition(async () => {
      try {
        const next = await action(data);
        setState({ ...next, clashLines: next.clashes && describeClashes(form, next.clashes) });
        if (next.refusal) return;
        savedMeanwhile.current = seen && editedSinceSent.current ? data : null;
        if (savedMeanwhile.current) return setState({ ...next, done: TYPED_SINCE });
        setEdited(false);
        // The fields are about to be made anew, which would drop the focus.
        if (seen && form.contains(document.activeElement)) {
          form.querySelector<HTMLElement>("[type=submit]")?.focus();
        }
      } catch (error) {
        rethrowNavigation(error);
        setState({ refusal: UNSENT });
      }
    });
  }

  // Events also bubble up from the forms of dialogs, which lie elsewhere in the document.
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    send(event.currentTarget);
  }

  function noteEdit(): void {
    editedSinceSent.current = true;
    setEdited(true);
  }

  function noteChange({ currentTarget, target }: SyntheticEvent<HTMLFormElement>): void {
    if (currentTarget.contains(target as Node)) noteEdit();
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
    <form ref={element} method="post" onSubmit={submit} onChange={noteChange}>
      <Stack>
        <Problems key={seen} value={state.problems ?? []}>
          <NoteEdit value={noteEdit}>{children}</NoteEdit>
        </Problems>
        {state.refusal && (
          <Callout tone="danger" role="alert" title={state.refusal}>
            <DefectList defects={state.problems ?? []} />
            {state.clashLines && (
              <ClashNotice
                lines={state.clashLines}
                onReplace={() => element.current && send(element.current, state.clashes)}
              />
            )}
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

/** For a field that is changed by code, which raises no change event. */
export function useNoteEdit(): () => void {
  return use(NoteEdit);
}

export function useFieldError(name: string): string | undefined {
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
