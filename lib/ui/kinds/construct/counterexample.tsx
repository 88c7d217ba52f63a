import { useMemo, useState, type ReactNode } from "react";
import { showWord } from "../../../automata/notation";
import type { ConstructAnswer, ConstructView } from "../../../exercises/kinds/construct/form";
import { Button } from "../../primitives/button";
import { Replay } from "../../machines/simulator/replay";
import type { ReviewProps } from "../../kind-parts/task/kind-ui";
import styles from "./answer.module.css";
import { sidesOf } from "./sides";

interface CounterexampleProps extends ReviewProps<ConstructView, ConstructAnswer> {
  autoplay?: boolean;
}

/** Plays the witness, and the words of the note, on the answer beside what the problem gives. */
export function Counterexample(props: CounterexampleProps): ReactNode {
  const { view, answer, feedback, note, notation, autoplay } = props;
  const { witness, shouldAccept } = feedback;
  const words = [...new Set([...(witness === undefined ? [] : [witness]), ...(note?.words ?? [])])];
  // The witness comes first. Turning to a note afterwards turns to its words.
  const [choice, setChoice] = useState({ answer, note: note?.message, word: witness });
  if (choice.answer !== answer) setChoice({ answer, note: note?.message, word: witness });
  else if (choice.note !== note?.message) {
    setChoice({ answer, note: note?.message, word: note?.words?.[0] });
  }
  const word = words.find((one) => one === choice.word) ?? words[0] ?? "";
  const sides = useMemo(() => sidesOf(view, answer, note), [view, answer, note]);
  const judged = word === witness && shouldAccept !== undefined;

  return (
    <div className={styles.counterexample} role="group" aria-label="Counterexample">
      <div className={styles.head}>
        <h3>Watch it run</h3>
        {words.length > 1 && (
          <div role="group" aria-label="Word to play">
            {words.map((one) => (
              <Button
                key={one}
                size="small"
                aria-pressed={one === word}
                onClick={() => setChoice({ ...choice, word: one })}
              >
                {showWord(one, notation)}
              </Button>
            ))}
          </div>
        )}
      </div>
      <Replay
        key={word}
        {...{ word, sides, notation, autoplay }}
        ending={judged ? `It should be ${shouldAccept ? "accepted" : "rejected"}.` : undefined}
      />
    </div>
  );
}
