import { useId, useImperativeHandle, useMemo, useRef, type ReactNode, type Ref } from "react";
import { toStorable } from "../../../../automata/symbols";
import { keepLayout } from "../../../../drawing/fragments";
import type { Notation } from "../../../../automata/notation";
import type { Drawing } from "../../../../drawing/sort";
import { showRemark, type Refusal, type Remark } from "../../../../formats/reading";
import { Hint } from "../../../primitives/stack";
import { VERBATIM } from "../../../primitives/verbatim";
import { BesideDiagram } from "../beside-diagram";
import type { Setting, ViewHandle } from "../editor-sort";
import { adopt } from "../files/adopt";
import { SignKeys, type Sign } from "../../../primitives/sign-keys";
import { useEditor, type ReadField } from "../use-editor";
import styles from "./text-view.module.css";

const FIELD = "text";
const MOST_REMARKS = 5;

/** How a sort of machine is written as text. Keep it the same object from render to render. */
export interface TextFormat<D extends Drawing> {
  write(machine: D, notation: Notation): string;
  read(
    text: string,
    setting: Setting<D>,
  ): { ok: true; machine: D; warnings: readonly Remark[] } | Refusal;
  /** The line that stands for the state, or -1. */
  rowOf(state: string | undefined, lines: string[]): number;
  signs(notation: Notation): readonly Sign[];
  readonly hint: ReactNode;
}

/** `rowOf` for a text that has a line for each arrow. */
export function arrowRowOf(state: string | undefined, lines: string[]): number {
  return lines.findIndex((line) => line.trim().split(/\s|->|→/, 1)[0] === state);
}

export function TextSheet<D extends Drawing>({
  ref,
  format,
}: {
  ref: Ref<ViewHandle>;
  format: TextFormat<D>;
}): ReactNode {
  const editor = useEditor<D>();
  const { machine, notation, unreadText, typing } = editor;
  const id = useId();
  const area = useRef<HTMLTextAreaElement>(null);
  const written = useMemo(() => format.write(machine, notation), [format, machine, notation]);
  const text = typing?.field === FIELD ? typing.text : (unreadText ?? written);
  const lines = text.split("\n");

  const read: ReadField<D> = (typed, before) => {
    const reading = format.read(typed, editor);
    const found = reading.ok && adopt(reading.machine, editor);
    if (found && "machine" in found)
      return { machine: keepLayout(found.machine, before, editor.sort) };
    return { machine, unreadText: toStorable(typed) };
  };

  const reading = text === written ? undefined : format.read(text, editor);
  const tooLarge = reading?.ok && adopt(reading.machine, editor);
  const errors =
    reading?.ok === false
      ? reading.errors
      : tooLarge && "error" in tooLarge
        ? [{ message: tooLarge.error }]
        : [];
  const remarks = reading?.ok && errors.length === 0 ? reading.warnings : errors;
  const blamed = errors.length > 0 ? [] : [...new Set(editor.defects.map(({ state }) => state))];
  const faulty = new Set([
    ...errors.map(({ line = 0 }) => line - 1),
    ...blamed.map((state) => format.rowOf(state, lines)),
  ]);

  useImperativeHandle(ref, () => ({
    show({ state }) {
      const row = format.rowOf(state, lines);
      const start = lines.slice(0, row).reduce((sum, line) => sum + line.length + 1, 0);
      area.current?.focus();
      if (row >= 0) area.current?.setSelectionRange(start, start + (lines[row]?.length ?? 0));
    },
  }));

  return (
    <BesideDiagram>
      <div className={styles.sheet}>
        <div className={styles.gutter} aria-hidden>
          {lines.map((_, row) => (
            <div key={row} className={faulty.has(row) ? styles.faulty : undefined}>
              {faulty.has(row) && "! "}
              {row + 1}
            </div>
          ))}
        </div>
        <textarea
          ref={area}
          {...VERBATIM}
          wrap="off"
          rows={Math.max(8, lines.length + 1)}
          aria-label="Machine as text"
          aria-describedby={`${id}remarks ${id}hint`}
          aria-invalid={errors.length > 0 || undefined}
          value={text}
          onChange={(event) => editor.type(FIELD, event.target.value, read)}
          onBlur={() => document.hasFocus() && editor.finish()}
        />
      </div>
      <div
        id={`${id}remarks`}
        className={errors.length > 0 ? styles.errors : styles.warnings}
        aria-live="polite"
      >
        {remarks.slice(0, MOST_REMARKS).map((remark, index) => (
          <p key={index}>{showRemark(remark)}</p>
        ))}
        {errors.length > 0 && <p>Until this is put right, the machine stays as it last was.</p>}
      </div>
      <SignKeys signs={format.signs(notation)} target={() => area.current} />
      <Hint id={`${id}hint`}>{format.hint}</Hint>
    </BesideDiagram>
  );
}
