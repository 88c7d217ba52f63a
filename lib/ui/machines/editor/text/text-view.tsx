import { useId, useImperativeHandle, useMemo, useRef, type ReactNode, type Ref } from "react";
import type { Machine } from "../../../../automata/machine";
import { toStorable } from "../../../../automata/symbols";
import { keepLayout } from "../../../../drawing/fragments";
import { showRemark } from "../../../../formats/reading";
import { readTable } from "../../../../formats/table/read";
import { writeTable } from "../../../../formats/table/write";
import { Hint } from "../../../primitives/stack";
import { VERBATIM } from "../../../primitives/verbatim";
import { BesideDiagram } from "../beside-diagram";
import type { ViewHandle } from "../editor-sort";
import { adopt } from "../files/adopt";
import { SignKeys } from "../../../primitives/sign-keys";
import { useEditor, type ReadField } from "../use-editor";
import { rowOf } from "./rows";
import styles from "./text-view.module.css";

const FIELD = "text";
const MOST_REMARKS = 5;

export function TextView({ ref }: { ref: Ref<ViewHandle> }): ReactNode {
  const editor = useEditor<Machine>();
  const { machine, notation, fixedAlphabet, unreadText, typing } = editor;
  const id = useId();
  const area = useRef<HTMLTextAreaElement>(null);
  const written = useMemo(() => writeTable(machine, notation), [machine, notation]);
  const text = typing?.field === FIELD ? typing.text : (unreadText ?? written);
  const lines = text.split("\n");
  const options = { unfinished: true, alphabet: fixedAlphabet ? machine.alphabet : undefined };

  const read: ReadField<Machine> = (typed, before) => {
    const reading = readTable(typed, options);
    const found = reading.ok && adopt(reading.machine, editor);
    if (found && "machine" in found) return { machine: keepLayout(found.machine, before) };
    return { machine, unreadText: toStorable(typed) };
  };

  const reading = text === written ? undefined : readTable(text, options);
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
    ...blamed.map((state) => rowOf(state, lines)),
  ]);

  useImperativeHandle(ref, () => ({
    show({ state }) {
      const row = rowOf(state, lines);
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
      <SignKeys
        signs={[
          ["→", "the start mark"],
          ["*", "the accepting mark"],
          [notation.emptyWord, "the empty word"],
          ["∅", "the empty set"],
        ]}
        target={() => area.current}
      />
      <Hint id={`${id}hint`}>
        The symbols head the columns, and each state has a row: <code>{"->q0 q1 q0"}</code>. Mark
        the start with <code>{"->"}</code> and accepting states with <code>*</code>. Write{" "}
        <code>-</code> for no move and <code>{"{q0,q1}"}</code> for a set.
      </Hint>
    </BesideDiagram>
  );
}
