import type { ReactNode } from "react";
import { Sentence } from "../../primitives/sentence";
import styles from "./task-frame.module.css";

interface TaskFrameProps {
  view: { readonly task: string; readonly instructions: readonly string[] };
  /** What is given. */
  children?: ReactNode;
}

/** The task in one sentence, then what is given, then the rules. */
export function TaskFrame({ view, children }: TaskFrameProps): ReactNode {
  return (
    <>
      <p className={styles.task}>
        <Sentence text={view.task} />
      </p>
      {children}
      <ul className={styles.rules} aria-label="Rules">
        {view.instructions.map((line) => (
          <li key={line}>
            <Sentence text={line} />
          </li>
        ))}
      </ul>
    </>
  );
}
