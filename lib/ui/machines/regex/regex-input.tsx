import type { ComponentProps, ReactNode } from "react";
import type { Span } from "../../../automata/regex/syntax";
import { classNames } from "../../primitives/class-names";
import styles from "./regex-input.module.css";
import { MarkedText } from "./regex-text";

interface RegexInputProps extends Omit<ComponentProps<"textarea">, "value" | "onChange"> {
  value: string;
  onChange: (text: string) => void;
  faults: readonly Span[];
  active?: readonly Span[];
  compact?: boolean;
}

/** A field cannot mark parts of its text, so an unseen copy behind it does, and gives it its size. */
export function RegexInput(props: RegexInputProps): ReactNode {
  const { value, onChange, faults, active, compact, ...rest } = props;
  return (
    <div className={classNames(styles.input, compact && styles.compact)}>
      <div className={styles.copy} aria-hidden>
        <MarkedText text={value} faults={faults} active={active} />{" "}
      </div>
      <textarea
        rows={1}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={(event) => {
          if (event.key === "Enter" && !event.nativeEvent.isComposing) event.preventDefault();
        }}
        autoCapitalize="none"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
        {...rest}
      />
    </div>
  );
}
