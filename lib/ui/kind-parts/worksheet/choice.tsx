import { useId, type ReactNode } from "react";
import type { NamedCell } from "../../../exercises/worksheet/cells";
import { Radio } from "../../primitives/field";
import { Cell } from "./cell";
import styles from "./choice.module.css";
import { useSheet } from "./sheet-context";

interface ChoiceProps {
  namedCell: NamedCell;
  label: string;
  options: readonly string[];
  value: string | undefined;
  onChange: (option: string) => void;
}

/** One of a few, as radio buttons in a line. */
export function Choice({ namedCell, label, options, value, onChange }: ChoiceProps): ReactNode {
  const { readOnly } = useSheet();
  const id = useId();
  return (
    <div className={styles.choice}>
      <span>{label}</span>
      <Cell namedCell={namedCell} shape="choice">
        {(control) =>
          readOnly ? (
            <b>{value ?? <i>not chosen</i>}</b>
          ) : (
            <div
              role="radiogroup"
              aria-label={`${control["aria-label"]}: ${label}`}
              aria-describedby={control["aria-describedby"]}
            >
              {options.map((option) => (
                <Radio
                  key={option}
                  label={option}
                  name={id}
                  checked={option === value}
                  onChange={() => onChange(option)}
                />
              ))}
            </div>
          )
        }
      </Cell>
    </div>
  );
}
