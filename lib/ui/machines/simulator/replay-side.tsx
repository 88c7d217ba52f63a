import type { ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import type { Note } from "../../../exercises/feedback";
import type { Source } from "../../../exercises/language/source";
import { Sentence } from "../../primitives/sentence";
import { lightsAt, type Frame } from "./frames";
import { Outcome } from "./outcome";
import styles from "./replay.module.css";
import { SourceView } from "./source-view";
import type { Obstacle } from "./subject";
import type { Trace } from "./trace";

export interface Side {
  /** It starts a sentence: "Your DFA". */
  readonly label: string;
  readonly source: Source;
  readonly alphabet?: readonly string[];
  /** What it points at stays marked while the word plays. */
  readonly note?: Note;
}

interface ReplaySideProps {
  side: Side;
  trace: Trace | Obstacle;
  frame: Frame;
  ended: boolean;
  caption: string;
  notation: Notation;
}

export function ReplaySide(props: ReplaySideProps): ReactNode {
  const { side, trace, frame, ended, caption, notation } = props;
  const ran = "stages" in trace;
  return (
    <div className={styles.side} role="group" aria-label={side.label}>
      <p className={styles.head}>
        {side.label} {ran && ended && <Outcome accepted={trace.accepted} />}
      </p>
      <div className={styles.picture}>
        <SourceView
          {...side}
          notation={notation}
          lights={ran ? lightsAt(trace, frame) : undefined}
        />
      </div>
      <p className={styles.caption}>
        <Sentence text={caption} />
      </p>
    </div>
  );
}
