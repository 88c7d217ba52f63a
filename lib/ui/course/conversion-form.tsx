"use client";

import { useMemo, useState, type ReactNode } from "react";
import type { Notation } from "../../automata/notation";
import { machineDefects } from "../../automata/validate";
import { MachineEditor } from "../editor/machine-editor";
import type { EditorValue } from "../editor/value";
import { ActionForm, FormText, type FormState } from "../forms/action-form";
import { FieldGrid } from "../forms/field-grid";
import { Checkbox, TextAreaField } from "../primitives/field";

const FIRST_DRAWING: EditorValue = {
  machine: { alphabet: ["0", "1"], states: ["q0"], start: ["q0"], accept: [], transitions: [] },
};

interface ConversionFormProps {
  save: (problem: unknown) => Promise<FormState>;
  notation: Notation;
}

/** Writes a "convert this NFA" problem. */
export function ConversionForm({ save, notation }: ConversionFormProps): ReactNode {
  const [drawing, setDrawing] = useState(FIRST_DRAWING);
  const { machine } = drawing;
  const defects = useMemo(() => machineDefects(machine), [machine]);

  async function submit(form: FormData): Promise<FormState> {
    if (drawing.unreadText !== undefined) {
      return { refusal: "The text view of the NFA has an error. Mend it first." };
    }
    return save({
      title: form.get("title"),
      statement: form.get("statement"),
      points: Number(form.get("points")),
      kind: "construct",
      spec: { preset: "convert", given: [{ machine }], rules: { complete: form.has("complete") } },
    });
  }

  return (
    <>
      <MachineEditor
        label="The NFA"
        value={drawing}
        onChange={setDrawing}
        {...{ notation, defects }}
        fixedAlphabet={false}
        deterministic={false}
      />
      <ActionForm action={submit} submitLabel="Add the problem">
        <FieldGrid>
          <FormText name="title" label="Title" required />
          <FormText
            name="points"
            label="Points"
            type="number"
            min={0}
            step="any"
            defaultValue={10}
            required
          />
        </FieldGrid>
        <TextAreaField
          name="statement"
          label="Statement"
          rows={3}
          hint="Optional. Markdown, with maths between $ signs. The task itself is worded for you."
        />
        <Checkbox name="complete" label="Require a move on every symbol, and so the dead state" />
      </ActionForm>
    </>
  );
}
