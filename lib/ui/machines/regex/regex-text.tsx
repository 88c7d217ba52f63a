import type { ReactNode } from "react";
import type { Span } from "../../../automata/regex/syntax";
import { classNames } from "../../primitives/class-names";
import { piecesOf } from "./pieces";
import styles from "./regex-text.module.css";

interface RegexTextProps {
  text: string;
  /** What a check or a diagnosis points at. */
  faults?: readonly Span[];
  /** The symbols that a run has just matched. */
  active?: readonly Span[];
}

export function MarkedText({ text, faults = [], active = [] }: RegexTextProps): ReactNode {
  return piecesOf(text, faults, active).map((piece, index) =>
    piece.active || piece.fault ? (
      <mark
        key={index}
        className={classNames(piece.fault && styles.fault, piece.active && styles.active)}
      >
        {piece.text}
      </mark>
    ) : (
      piece.text
    ),
  );
}

export function RegexText(props: RegexTextProps): ReactNode {
  if (props.text.trim() === "") return <p className={styles.blank}>No expression yet.</p>;
  return (
    <p className={styles.expression}>
      <MarkedText {...props} />
    </p>
  );
}
