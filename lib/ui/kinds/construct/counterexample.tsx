import type { ReactNode } from "react";
import { showWord } from "../../../automata/notation";
import { Button } from "../../primitives/button";
import { ReplayView } from "../../machines/simulator/replay";
import styles from "./answer.module.css";
import type { CounterexampleState } from "./use-counterexample";

interface CounterexampleProps {
  state: CounterexampleState;
  /** It plays on the editor, which can be freed of it. */
  inEditor?: { readonly lit: boolean; readonly toggle: () => void };
}

export function Counterexample({ state, inEditor }: CounterexampleProps): ReactNode {
  const { words, replay, ending, choose } = state;
  if (!replay) return null;
  const shown = inEditor?.lit ?? true;
  return (
    <div className={styles.counterexample} role="group" aria-label="Counterexample">
      <div className={styles.head}>
        <h3>Watch it run</h3>
        {shown && words.length > 1 && (
          <div role="group" aria-label="Word to play">
            {words.map((one) => (
              <Button
                key={one}
                size="small"
                aria-pressed={one === replay.word}
                onClick={() => choose(one)}
              >
                {showWord(one, replay.notation)}
              </Button>
            ))}
          </div>
        )}
        {inEditor && (
          <Button size="small" variant="quiet" aria-expanded={shown} onClick={inEditor.toggle}>
            {shown ? "Hide" : "Open"}
          </Button>
        )}
      </div>
      {shown && <ReplayView key={replay.word} {...{ replay, ending }} inEditor={!!inEditor} />}
    </div>
  );
}
