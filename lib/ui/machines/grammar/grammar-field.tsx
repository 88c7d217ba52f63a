import { CircleAlert, TriangleAlert } from "lucide-react";
import { memo, useDeferredValue, useId, useMemo, useRef, type ReactNode } from "react";
import type { Defect } from "../../../automata/defect";
import type { Notation } from "../../../automata/notation";
import type { Grammar } from "../../../context-free/grammar";
import { describeGrammar, readGrammar } from "../../../context-free/text/read";
import { TextAreaField } from "../../primitives/field";
import { SignKeys } from "../../primitives/sign-keys";
import { Hint } from "../../primitives/stack";
import styles from "../regex/regex-field.module.css";
import { GrammarRules } from "./grammar-rules";
import { GrammarWords } from "./grammar-words";

const MOST_LISTED = 5;
const ROWS = { least: 4, most: 16 };

interface GrammarFieldProps {
  label: string;
  value: string;
  onChange: (text: string) => void;
  notation: Notation;
  /** With it, any other terminal is an error. */
  alphabet?: readonly string[];
  /** Whether to list the shortest words, and offer to try one. */
  tryWords?: boolean;
  /** Further remarks, which stand with those of the reader. */
  children?: ReactNode;
}

const Reading = memo(function Reading(props: { grammar?: Grammar; notation: Notation }): ReactNode {
  const { grammar, notation } = props;
  return (
    <details open>
      <summary>How it is read</summary>
      {grammar && <GrammarRules {...{ grammar, notation }} label="Rules as read" />}
      <Hint>
        {grammar
          ? describeGrammar(grammar)
          : "Give each variable a line. Capitals are variables, and the first rule gives the start."}
      </Hint>
    </details>
  );
});

export function GrammarField(props: GrammarFieldProps): ReactNode {
  const { label, value, onChange, notation, alphabet, tryWords = true } = props;
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  // Typing comes first. The reading catches up when there is a pause.
  const text = useDeferredValue(value);
  const reading = useMemo(() => readGrammar(text, { alphabet }), [text, alphabet]);
  const grammar = reading.ok ? reading.grammar : undefined;
  // A field that is still blank has no error to show.
  const errors = reading.ok || text.trim() === "" ? [] : reading.defects;
  const remarks = reading.ok ? reading.warnings : errors;

  const remark = ({ message, position }: Defect): ReactNode => {
    if (position === undefined) return <span>{message}</span>;
    const select = (): void => {
      field.current?.focus();
      field.current?.setSelectionRange(position, position + 1);
    };
    return (
      <button type="button" title="Select it in the field" onClick={select}>
        Line {text.slice(0, position).split("\n").length}: {message}
      </button>
    );
  };

  return (
    <div className={styles.field}>
      <TextAreaField
        code
        ref={field}
        {...{ label, value }}
        rows={Math.min(ROWS.most, Math.max(ROWS.least, value.split("\n").length + 1))}
        placeholder={`S -> xSy | T\nT -> zT | ${notation.emptyWord}`}
        aria-invalid={errors.length > 0}
        aria-describedby={id}
        onChange={({ target }) => onChange(target.value)}
      />
      <SignKeys
        signs={[
          ["→", "an arrow"],
          ["|", "the bar between two right sides"],
          [notation.emptyWord, "the empty word"],
        ]}
        target={() => field.current}
      />
      <div id={id} className={styles.remarks} aria-live="polite">
        {remarks.slice(0, MOST_LISTED).map((defect, index) => (
          <p key={index} className={reading.ok ? styles.warning : styles.error}>
            {reading.ok ? <TriangleAlert /> : <CircleAlert />} {remark(defect)}
          </p>
        ))}
        {remarks.length > MOST_LISTED && <Hint>And {remarks.length - MOST_LISTED} more.</Hint>}
      </div>
      {props.children}
      <Reading {...{ grammar, notation }} />
      {tryWords && <GrammarWords {...{ grammar, notation }} />}
    </div>
  );
}
