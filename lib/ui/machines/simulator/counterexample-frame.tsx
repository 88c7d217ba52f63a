import { useState, type ReactNode } from "react";
import { Button } from "../../primitives/button";
import styles from "./counterexample-frame.module.css";

/** A counterexample plays on the editor, which can be freed of it. */
export interface Hiding {
  readonly lit: boolean;
  readonly toggle: () => void;
}

/** Another word shows again. */
export function useHiding(word: string | undefined): Hiding {
  const [hidden, setHidden] = useState<string>();
  const lit = word !== hidden;
  return { lit, toggle: () => setHidden(lit ? word : undefined) };
}

interface FrameProps {
  hiding?: Hiding;
  /** Beside the heading. */
  choices?: ReactNode;
  children: ReactNode;
}

export function CounterexampleFrame({ hiding, choices, children }: FrameProps): ReactNode {
  const shown = hiding?.lit ?? true;
  return (
    <div className={styles.counterexample} role="group" aria-label="Counterexample">
      <div className={styles.head}>
        <h3>Watch it run</h3>
        {shown && choices}
        {hiding && (
          <Button size="small" variant="quiet" aria-expanded={shown} onClick={hiding.toggle}>
            {shown ? "Hide" : "Open"}
          </Button>
        )}
      </div>
      {shown && children}
    </div>
  );
}
