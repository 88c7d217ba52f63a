import { useMemo, useState, type ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { TextAreaField } from "../../primitives/field";
import { Sentence } from "../../primitives/sentence";
import { Outcome } from "./outcome";
import type { Runner } from "./runner";
import styles from "./simulator.module.css";
import type { Obstacle } from "./subject";
import { tryWords, type Trial } from "./try-words";

interface WordListProps {
  /** The list keeps its words while it is closed. */
  open: boolean;
  runner: Runner | Obstacle;
  notation: Notation;
  onChoose: (text: string) => void;
}

function tally(trials: readonly Trial[]): string {
  if (trials.length === 0) return "";
  const ran = trials.filter((trial) => "accepted" in trial);
  const accepted = ran.filter((trial) => trial.accepted).length;
  const outputs = trials.filter((trial) => "output" in trial).length;
  if (outputs > 0)
    return `${outputs} of ${trials.length} have an output. Choose a word to step through it.`;
  const unread = ran.length < trials.length ? `, ${trials.length - ran.length} not run` : "";
  return `${accepted} accepted, ${ran.length - accepted} rejected${unread}. Choose a word to step through it.`;
}

export function WordList({ open, runner, notation, onChoose }: WordListProps): ReactNode {
  const [list, setList] = useState("");
  const trials = useMemo(() => {
    if (!open) return undefined;
    return "obstacle" in runner ? runner : tryWords(runner, list);
  }, [open, runner, list]);
  if (!trials) return null;
  return (
    <div className={styles.list}>
      <TextAreaField
        code
        label="Words"
        hint={`One on each line, with ${notation.emptyWord} for the empty word.`}
        rows={4}
        value={list}
        onChange={(event) => setList(event.target.value)}
      />
      <div className={styles.results}>
        <p aria-live="polite">
          {"obstacle" in trials ? <Sentence text={trials.obstacle} /> : tally(trials)}
        </p>
        {Array.isArray(trials) && trials.length > 0 && (
          <ul aria-label="Results">
            {trials.map((trial, index) => (
              <li key={index}>
                <button type="button" onClick={() => onChoose(trial.text)}>
                  <span className={styles.tried}>{trial.text}</span>{" "}
                  {"accepted" in trial ? (
                    <Outcome accepted={trial.accepted} />
                  ) : "output" in trial ? (
                    <span className={styles.tried}>→ {trial.output}</span>
                  ) : (
                    <span className={styles.unread}>
                      <Sentence text={trial.obstacle} />
                    </span>
                  )}
                </button>
              </li>
            ))}
          </ul>
        )}
      </div>
    </div>
  );
}
