import { useState, type ReactNode } from "react";
import { FIELD_LABELS, FIELDS, hasIdentifier, type Field } from "../../../../formats/sheets/fields";
import type { RosterSource } from "../../../../formats/sheets/roster";
import type { SheetShape } from "../../../../formats/sheets/table";
import { Checkbox, SelectField } from "../../../primitives/field";
import { Hint, Stack } from "../../../primitives/stack";
import styles from "./roster.module.css";

interface Props {
  source: RosterSource;
  layout: SheetShape;
  onChange: (layout: SheetShape) => void;
}

/** A name comes whole or in parts. */
const RIVALS: Partial<Record<Field, readonly Field[]>> = {
  name: ["firstName", "lastName"],
  firstName: ["name"],
  lastName: ["name"],
};

export function ColumnChoice({ source, layout, onChange }: Props): ReactNode {
  const [startsOpen] = useState(!source.hasKnownHeadings);
  const columns = layout.columns ?? source.columns;
  const used = FIELDS.filter((field) => columns[field] !== undefined);

  function choose(field: Field, value: string): void {
    const others = used
      .filter((other) => other !== field && !RIVALS[field]?.includes(other))
      .map((other) => [other, columns[other]] as const);
    const chosen = value === "" ? others : [...others, [field, Number(value)] as const];
    onChange({ ...layout, columns: Object.fromEntries(chosen) });
  }

  return (
    <details className={styles.columns} open={startsOpen}>
      <summary>
        <strong>Columns</strong> {used.map((field) => FIELD_LABELS[field]).join(", ")}
      </summary>
      <Stack>
        {!hasIdentifier(columns) && (
          <p>
            Say which column holds the email, the login, the student number or the LMS id. One of
            them is enough.
          </p>
        )}
        {!source.hasKnownHeadings && (
          <Checkbox
            label="The first row holds headings"
            checked={layout.hasHeader ?? source.hasHeader}
            onChange={({ target }) => onChange({ ...layout, hasHeader: target.checked })}
          />
        )}
        <div className={styles.fields}>
          {FIELDS.map((field) => (
            <SelectField
              key={field}
              label={FIELD_LABELS[field]}
              value={columns[field] ?? ""}
              onChange={({ target }) => choose(field, target.value)}
            >
              <option value="">None</option>
              {source.choices.map(({ column, heading, example }) => (
                <option key={column} value={column}>
                  {heading || `Column ${column + 1}`}
                  {example && `: ${example}`}
                </option>
              ))}
            </SelectField>
          ))}
        </div>
        <Hint>
          A role and a status only serve to leave out staff and those who have left. An import makes
          nobody staff.
        </Hint>
      </Stack>
    </details>
  );
}
