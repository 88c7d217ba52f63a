import type { ReactNode } from "react";
import styles from "./labelled.module.css";

interface LabelledProps {
  label: ReactNode;
  hint?: ReactNode;
  children: ReactNode;
}

/** The visible name of some fields. Each field has a fuller name of its own for screen readers. */
export function Labelled({ label, hint, children }: LabelledProps): ReactNode {
  return (
    <div className={styles.labelled}>
      <p>
        <b>{label}</b> {hint}
      </p>
      {children}
    </div>
  );
}
