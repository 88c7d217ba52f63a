import type { ReactNode } from "react";
import type { Span } from "../../automata/regex/syntax";
import { classNames } from "../primitives/class-names";
import { piecesOf } from "./pieces";
import styles from "./regex-text.module.css";

interface MarkedTextProps {
  text: string;
  faults: readonly Span[];
  active?: readonly Span[];
}

export function MarkedText({ text, faults, active = [] }: MarkedTextProps): ReactNode {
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

interface RegexTextProps {
  text: string;
  /** What a diagnosis points at. */
  fault?: Span;
  /** The symbols that a run has just matched. */
  active?: readonly Span[];
}

export function RegexText({ text, fault, active }: RegexTextProps): ReactNode {
  if (text.trim() === "") return <p className={styles.blank}>No expression yet.</p>;
  return (
    <p className={styles.expression}>
      <MarkedText text={text} faults={fault ? [fault] : []} active={active} />
    </p>
  );
}
