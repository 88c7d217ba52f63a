import type { ReactNode } from "react";
import { EMPTY_WORD_SIGNS } from "../../automata/notation";
import { FormText } from "../forms/action-form";
import { FieldGrid } from "../forms/field-grid";
import { SelectField } from "../primitives/field";

export function CourseFields(): ReactNode {
  const serverZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zones = new Set([serverZone, "UTC", ...Intl.supportedValuesOf("timeZone")].sort());
  return (
    <>
      <FieldGrid>
        <FormText name="title" label="Title" required />
        <SelectField
          name="timeZone"
          label="Time zone"
          hint="Deadlines are set and shown on this clock."
          defaultValue={serverZone}
        >
          {[...zones].map((zone) => (
            <option key={zone}>{zone}</option>
          ))}
        </SelectField>
      </FieldGrid>
      <FieldGrid>
        <SelectField name="dialect" label="Regular expressions">
          <option value="textbook">Textbook: + is union</option>
          <option value="posix">POSIX: + is one or more</option>
        </SelectField>
        <SelectField name="emptyWord" label="The empty word">
          {EMPTY_WORD_SIGNS.map((sign) => (
            <option key={sign}>{sign}</option>
          ))}
        </SelectField>
        <SelectField name="setBrackets" label="Sets of states">
          <option value="{}">{"{q0,q1}"}</option>
          <option value="[]">[q0,q1]</option>
        </SelectField>
      </FieldGrid>
    </>
  );
}
