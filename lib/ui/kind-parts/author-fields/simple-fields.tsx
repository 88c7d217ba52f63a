import type { ComponentProps, ReactNode } from "react";
import { SelectField, TextField } from "../../primitives/field";
import styles from "./fields.module.css";
import { useField } from "./form-context";
import type { Path } from "./paths";
import { IssueList, IssueAnchor } from "./issue-anchor";

export interface FieldProps {
  path: Path;
  label: string;
  hint?: ReactNode;
}

type InputProps = FieldProps & ComponentProps<typeof TextField>;

/** An `optional` field is left out of the problem while it is empty. */
export function TextAt({ path, optional, ...rest }: InputProps & { optional?: true }): ReactNode {
  const { value = "", set, error } = useField<string>(path);
  return (
    <IssueAnchor path={path}>
      <TextField
        {...{ value, error, ...rest }}
        onChange={({ target }) => set(optional && target.value === "" ? undefined : target.value)}
      />
    </IssueAnchor>
  );
}

function numberIn({ value, valueAsNumber }: HTMLInputElement): number | undefined {
  return value === "" ? undefined : valueAsNumber;
}

/** With `percent`, 80 is shown for 0.8. */
export function NumberAt({ path, percent, ...rest }: InputProps & { percent?: true }): ReactNode {
  const { value, set, error } = useField<number>(path);
  const scaled = (number: number | undefined, factor: number): number | undefined =>
    number && percent ? Number((number * factor).toPrecision(12)) : number;
  return (
    <IssueAnchor path={path}>
      <TextField
        type="number"
        min={0}
        {...rest}
        error={percent ? error?.replace(/0\.(\d\d)\b/, "$1%") : error}
        value={scaled(value, 100) ?? ""}
        onChange={({ target }) => set(scaled(numberIn(target), 0.01))}
      />
    </IssueAnchor>
  );
}

export function RangeAt({ path, label }: FieldProps): ReactNode {
  const { value = [null, null], set, issues } = useField<(number | null)[]>(path);
  const change = (end: number, input: HTMLInputElement): void => {
    const range = value.with(end, numberIn(input) ?? null);
    set(range.every((bound) => bound === null) ? undefined : range);
  };
  return (
    <IssueAnchor path={path}>
      <div className={styles.pair}>
        {["from", "to"].map((word, end) => (
          <TextField
            key={word}
            label={`${label}, ${word}`}
            type="number"
            min={1}
            value={value[end] ?? ""}
            onChange={({ target }) => change(end, target)}
          />
        ))}
      </div>
      <IssueList issues={issues} />
    </IssueAnchor>
  );
}

interface SelectProps extends FieldProps {
  /** The label of each value. The first is what a missing field means; `""` leaves the field out. */
  options: Readonly<Record<string, string>>;
  /** In place of setting the field, for a choice that changes others too. */
  onChoose?: (value: string) => void;
}

export function SelectAt({ path, options, onChoose, ...rest }: SelectProps): ReactNode {
  const { value = Object.keys(options)[0], set, error } = useField<string>(path);
  return (
    <IssueAnchor path={path}>
      <SelectField
        {...{ value, error, ...rest }}
        onChange={({ target }) =>
          onChoose ? onChoose(target.value) : set(target.value || undefined)
        }
      >
        {Object.entries(options).map(([option, label]) => (
          <option key={option} value={option}>
            {label}
          </option>
        ))}
      </SelectField>
    </IssueAnchor>
  );
}
