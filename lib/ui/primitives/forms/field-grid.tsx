import type { ReactNode } from "react";
import styles from "./field-grid.module.css";

/** Fields side by side, as many as fit. */
export function FieldGrid({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.grid}>{children}</div>;
}
