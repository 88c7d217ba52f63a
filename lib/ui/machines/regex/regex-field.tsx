import { CircleAlert, TriangleAlert } from "lucide-react";
import { useId, useMemo, useRef, type ReactNode } from "react";
import type { Defect } from "../../../automata/defect";
import type { Notation } from "../../../automata/notation";
import { showRegexDefect, type RegexDefect } from "../../../automata/regex/defects";
import { parseRegex } from "../../../automata/regex/parse";
import type { Span } from "../../../automata/regex/syntax";
import { HelpLink } from "../../primitives/help-link";
import { Sentence } from "../../primitives/sentence";
import { Hint } from "../../primitives/stack";
import { ParseBoxes } from "./parse-boxes";
import styles from "./regex-field.module.css";
import { RegexInput } from "./regex-input";
import { RegexKeys } from "./regex-keys";

const MOST_LISTED = 5;

interface RegexFieldProps {
  label: string;
  value: string;
  onChange: (text: string) => void;
  notation: Notation;
  /** With it, any other symbol is an error. */
  alphabet?: readonly string[];
  /** From a form check. Those with a position are the parser's, which the field finds itself. */
  defects?: readonly Defect[];
  faults?: readonly Span[];
  active?: readonly Span[];
}

export function RegexField(props: RegexFieldProps): ReactNode {
  const { label, value, onChange, notation, alphabet, defects = [], faults = [], active } = props;
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const { dialect, unionSign } = notation;
  const reading = useMemo(
    () => parseRegex(value, { dialect, alphabet, unionSign }),
    [value, dialect, alphabet, unionSign],
  );
  // A field that is still blank has no error to show.
  const errors = reading.ok || value.trim() === "" ? [] : reading.defects;
  const warnings = reading.ok ? reading.warnings : [];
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
      <details open>
        <summary>How it is read</summary>
        {reading.ok ? (
          <ParseBoxes regex={reading.regex} text={value} notation={notation} />
        ) : (
          <Hint>
            Once it is a whole expression, boxes here show what each operator applies to.{" "}
            <HelpLink topic="reference/regular-expressions">Guide to the syntax</HelpLink>
          </Hint>
        )}
      </details>
    </div>
  );
}
