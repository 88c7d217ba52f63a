import { useId, type ReactNode } from "react";
import { Cell } from "../worksheet/cell";
import { useSheet } from "../worksheet/sheet-context";
import styles from "./question.module.css";

export function Questions({ children }: { children: ReactNode }): ReactNode {
  return <ol className={styles.questions}>{children}</ol>;
}

interface QuestionProps {
  cell: string;
  /** Shown when feedback calls the question by it. */
  number?: number;
  text: string;
  labels: readonly [yes: string, no: string];
  choice: boolean | null;
  onChange: (choice: boolean) => void;
  /** What else the choice calls for. */
  children?: ReactNode;
}

/** A word or a claim, with its two answers side by side. */
export function Question(props: QuestionProps): ReactNode {
  const { cell, number, text, labels, choice, onChange, children } = props;
  const { readOnly } = useSheet();
  const id = useId();
  const labelOf = (value: boolean): string => labels[value ? 0 : 1];
  return (
    <li>
      <div className={styles.line}>
        <span id={id} className={styles.text}>
          {number !== undefined && <span className={styles.number}>{number}. </span>}
          <span>{text}</span>
        </span>
        <div>
          <Cell namedCell={{ cell, name: text }} shape="flag">
            {(control) =>
              readOnly ? (
                <span className={styles.chosen} data-blank={choice === null || undefined}>
                  {choice === null ? <i>blank</i> : labelOf(choice)}
                </span>
              ) : (
                <div
                  role="radiogroup"
                  className={styles.options}
                  aria-labelledby={id}
                  aria-describedby={control["aria-describedby"]}
                >
                  {[true, false].map((value) => (
                    <label key={labelOf(value)}>
                      <input
                        type="radio"
                        name={id}
                        checked={choice === value}
                        onChange={() => onChange(value)}
                      />
                      {labelOf(value)}
                    </label>
                  ))}
                </div>
              )
            }
          </Cell>
        </div>
      </div>
      {children}
    </li>
  );
}
