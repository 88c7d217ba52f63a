import type { ReactNode } from "react";
import styles from "./data-table.module.css";

/** A table that scrolls sideways on its own. Mark cells of numbers with `data-numeric`. */
export function DataTable({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.scroller} role="group" aria-label={label} tabIndex={0}>
      <table className={styles.table} aria-label={label}>
        {children}
      </table>
    </div>
  );
}
