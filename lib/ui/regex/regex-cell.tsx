import { useId, useRef, type ReactNode } from "react";
import type { Notation } from "../../automata/notation";
import { showRegexDefect } from "../../automata/regex/defects";
import styles from "./regex-field.module.css";
import { RegexInput } from "./regex-input";
import { RegexKeys } from "./regex-keys";
import { useReading, type RegexProps } from "./use-reading";

interface RegexCellProps extends RegexProps {
  id?: string;
  /** At fault for a reason other than its syntax. */
  invalid?: boolean;
  describedBy?: string;
}

/** The regex field for a table. Its label is not shown, and its error only while it has the focus. */
export function RegexCell(props: RegexCellProps): ReactNode {
  const { id, label, value, onChange, invalid, describedBy } = props;
  const errorId = useId();
  const { errors } = useReading(props);
  const [error] = errors;
  return (
    <div className={styles.cell}>
      <RegexInput
        {...{ id, value, onChange }}
        compact
        faults={errors.map(({ span }) => span)}
        aria-label={label}
        aria-invalid={invalid || error !== undefined}
        aria-describedby={[error && errorId, describedBy].join(" ").trim() || undefined}
      />
      {error && (
        <p id={errorId} className={styles.error}>
          {showRegexDefect(value, error)}
        </p>
      )}
    </div>
  );
}

/** One row of sign keys for all the cells inside, which types into the one that last had the focus. */
export function RegexCells(props: { notation: Notation; children: ReactNode }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const last = useRef<HTMLTextAreaElement>(null);
  const target = (): HTMLTextAreaElement | null | undefined =>
    last.current?.isConnected ? last.current : frame.current?.querySelector("textarea");
  return (
    <div
      ref={frame}
      className={styles.field}
      onFocus={({ target }) => {
        if (target instanceof HTMLTextAreaElement) last.current = target;
      }}
    >
      <RegexKeys notation={props.notation} target={target} />
      {props.children}
    </div>
  );
}
