import { CircleAlert, TriangleAlert } from "lucide-react";
import { useId, useRef, type ReactNode } from "react";
import type { Defect } from "../../automata/defect";
import { showRegexDefect, type RegexDefect } from "../../automata/regex/defects";
import type { Span } from "../../automata/regex/syntax";
import { Sentence } from "../primitives/sentence";
import { Hint } from "../primitives/stack";
import { ParseBoxes } from "./parse-boxes";
import styles from "./regex-field.module.css";
import { RegexInput } from "./regex-input";
import { RegexKeys } from "./regex-keys";
import { useReading, type RegexProps } from "./use-reading";

const MOST_LISTED = 5;

interface RegexFieldProps extends RegexProps {
  /** From a form check. Those with a position are the parser's, which the field finds itself. */
  defects?: readonly Defect[];
  faults?: readonly Span[];
  active?: readonly Span[];
}

export function RegexField(props: RegexFieldProps): ReactNode {
  const { label, value, onChange, notation, defects = [], faults = [], active } = props;
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const { regex, errors, warnings } = useReading(props);
  const broken = defects.filter(({ position }) => position === undefined);

  const select = ([start, end]: Span): void => {
    field.current?.focus();
    field.current?.setSelectionRange(start, end);
  };
  const located = (defect: RegexDefect): ReactNode => (
    <button type="button" title="Select it in the field" onClick={() => select(defect.span)}>
      {showRegexDefect(value, defect)}
    </button>
  );

  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      <RegexInput
        {...{ id, value, onChange, active }}
        ref={field}
        faults={[...faults, ...errors.map(({ span }) => span)]}
        aria-invalid={errors.length + broken.length > 0}
        aria-describedby={`${id}-remarks`}
      />
      <RegexKeys notation={notation} target={() => field.current} />
      <div id={`${id}-remarks`} className={styles.remarks} aria-live="polite">
        {errors.slice(0, MOST_LISTED).map((defect, index) => (
          <p key={index} className={styles.error}>
            <CircleAlert /> {located(defect)}
          </p>
        ))}
        {errors.length > MOST_LISTED && <Hint>And {errors.length - MOST_LISTED} more.</Hint>}
        {broken.map(({ message }) => (
          <p key={message} className={styles.error}>
            <CircleAlert />
            <span>
              <Sentence text={message} />
            </span>
          </p>
        ))}
        {warnings.slice(0, MOST_LISTED).map((defect, index) => (
          <p key={index} className={styles.warning}>
            <TriangleAlert /> {located(defect)}
          </p>
        ))}
      </div>
      {regex && <ParseBoxes regex={regex} text={value} notation={notation} />}
      {value.trim() === "" && (
        <Hint>As you type, boxes here show which part each operator applies to.</Hint>
      )}
    </div>
  );
}
