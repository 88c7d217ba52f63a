import type { ReactNode } from "react";
import styles from "./stack.module.css";

interface StackProps {
  /** A step of the spacing scale. */
  gap?: 1 | 2 | 3 | 4 | 5 | 6;
  children: ReactNode;
}

export function Stack({ gap = 4, children }: StackProps): ReactNode {
  return (
    <div className={styles.stack} style={{ gap: `var(--space-${gap})` }}>
      {children}
    </div>
  );
}

/** Side by side, wrapping when there is no room. */
export function Row({ gap = 2, children }: StackProps): ReactNode {
  return (
    <div className={styles.row} style={{ gap: `var(--space-${gap})` }}>
      {children}
    </div>
  );
}

export function Hint({ id, children }: { id?: string; children: ReactNode }): ReactNode {
  return (
    <p id={id} className={styles.hint}>
      {children}
    </p>
  );
}
