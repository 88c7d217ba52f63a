import { useId, type ReactNode } from "react";
import { Checkbox, Radio } from "../../primitives/field";
import { Row } from "../../primitives/stack";
import styles from "./fields.module.css";
import { useField, useForm } from "./form-context";
import type { Path } from "./paths";
import { IssueList, IssueAnchor } from "./issue-anchor";
import { switchMode, type Mode } from "./work-edits";

export function Group({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className={styles.group}>
      <legend>{label}</legend>
      {children}
    </fieldset>
  );
}

interface RadiosProps<Option> {
  label: string;
  options: readonly Option[];
  current: Option;
  onChoose: (option: Option) => void;
}

export function Radios<Option extends { label: string }>(props: RadiosProps<Option>): ReactNode {
  const name = useId();
  return (
    <Group label={props.label}>
      <Row>
        {props.options.map((option) => (
          <Radio
            key={option.label}
            label={option.label}
            name={name}
            checked={option === props.current}
            onChange={() => props.onChoose(option)}
          />
        ))}
      </Row>
    </Group>
  );
}

export type LabelledMode = Mode & { readonly label: string };

interface ModesProps extends Omit<RadiosProps<LabelledMode>, "onChoose"> {
  /** The object that holds the modes' fields. By default, the spec. */
  at?: Path;
}

export function Modes({ at = [], ...props }: ModesProps): ReactNode {
  const { edit } = useForm();
  const choose = (mode: Mode): void => edit((work) => switchMode(work, at, props.current, mode));
  return <Radios {...props} onChoose={choose} />;
}

interface OptionalProps {
  field: string;
  label: string;
  /** What the field starts from. */
  first: unknown;
  children: ReactNode;
}

/** A field of the spec that is there only while its box is ticked. */
export function Optional({ field, label, first, children }: OptionalProps): ReactNode {
  const { edit } = useForm();
  const present = useField([field]).value !== undefined;
  const on = { id: `with ${field}`, fields: { [field]: first } };
  const off = { id: `without ${field}`, fields: {} };
  const [from, to] = present ? [on, off] : [off, on];
  return (
    <>
      <Checkbox
        label={label}
        checked={present}
        onChange={() => edit((work) => switchMode(work, [], from, to))}
      />
      {present && children}
    </>
  );
}

/** `ticked` is the value that the box stands for. Unticked, the field is left out. */
export function FlagAt(props: { path: Path; label: string; ticked?: boolean }): ReactNode {
  const { path, label, ticked = true } = props;
  const { value, set, issues } = useField<boolean>(path);
  return (
    <IssueAnchor path={path}>
      <Checkbox
        label={label}
        checked={value === ticked}
        onChange={({ target }) => set(target.checked ? ticked : undefined)}
      />
      <IssueList issues={issues} />
    </IssueAnchor>
  );
}
