import { useId, type ReactNode } from "react";
import styles from "./conventions.module.css";

/** The line below an editor for what a drawing does not show, such as the edge of its tape. */
export function Conventions({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.conventions}>{children}</div>;
}

interface ChoiceProps<Value> {
  label: string;
  options: readonly Value[];
  nameOf: (option: Value) => string;
  value: Value;
  onChange: (value: Value) => void;
}

export function ConventionChoice<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  const { label, options, nameOf, value, onChange } = props;
  const id = useId();
  return (
    <p className={styles.choice}>
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={({ target }) => onChange(target.value as Value)}>
        {options.map((option) => (
          <option key={option} value={option}>
            {nameOf(option)}
          </option>
        ))}
      </select>
    </p>
  );
}
