import type { ComponentProps, ReactNode } from "react";
import type { Drawing } from "../../../drawing/sort";
import { classNames } from "../../primitives/class-names";
import { Sentence } from "../../primitives/sentence";
import { VERBATIM } from "../../primitives/verbatim";
import styles from "./live-input.module.css";
import { useEditor, type ReadField } from "./use-editor";

interface LiveInputProps<D> extends ComponentProps<"input"> {
  field: string;
  /** What the field holds while nobody is typing in it. */
  shown: string;
  read: ReadField<D>;
  /** Leaves finishing and cancelling to the form around the field. */
  inForm?: boolean;
}

/** Changes the machine at each keystroke. Leaving it ends the undo step; Escape takes it all back. */
export function LiveInput<D extends Drawing>(props: LiveInputProps<D>): ReactNode {
  const { field, shown, read, inForm, className, ...rest } = props;
  const editor = useEditor<D>();
  const typing = editor.typing?.field === field ? editor.typing : undefined;
  const text = typing?.text ?? shown;
  return (
    <input
      {...VERBATIM}
      {...rest}
      className={classNames(styles.input, className)}
      style={{ minWidth: `calc(${Math.min(24, text.length)}ch + 2 * var(--field-padding) + 6px)` }}
      size={1}
      value={text}
      aria-invalid={typing?.error ? true : rest["aria-invalid"]}
      onChange={(event) => editor.type(field, event.target.value, read)}
      onBlur={() => typing && !inForm && editor.finish()}
      onKeyDown={(event) => {
        if (inForm || event.nativeEvent.isComposing) return;
        // Enter must not submit a form that the editor happens to be in.
        if (event.key === "Enter") event.preventDefault();
        if (event.key === "Enter" && typing && !typing.error) editor.finish();
        if (event.key === "Escape" && typing) editor.cancel();
      }}
    />
  );
}

/** Why the text in the field cannot be taken, if the field's id starts with `prefix`; or else the warning. */
export function TypingError({ prefix, warning }: { prefix: string; warning?: string }): ReactNode {
  const { typing } = useEditor();
  const error = typing?.field.startsWith(prefix) ? typing.error : undefined;
  const text = error ?? warning;
  return (
    <p className={classNames(styles.error, !error && styles.warning)} aria-live="polite">
      {text && <Sentence text={text} />}
    </p>
  );
}
