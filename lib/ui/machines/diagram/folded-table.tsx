import type { ReactNode } from "react";
import type { Drawing } from "../../../drawing/sort";
import styles from "./machine-table.module.css";

interface FoldedTableProps {
  label: string;
  head: readonly string[];
  /** The first cell of a row is its heading. */
  rows: readonly (readonly string[])[];
  open?: boolean;
}

export function withRoles(state: string, { start, accept, reject }: Drawing): string {
  const roles = [
    start.includes(state) && " (start)",
    accept.includes(state) && " (accepts)",
    reject?.includes(state) && " (rejects)",
  ];
  return state + roles.filter(Boolean).join("");
}

export function FoldedTable(props: FoldedTableProps): ReactNode {
  const { label, head, rows, open } = props;
  return (
    <details className={styles.folded} open={open}>
      <summary>Transition table</summary>
      <div className={styles.frame} tabIndex={0} role="group" aria-label="Table">
        <table className={styles.table} aria-label={label}>
          <thead>
            <tr>
              {head.map((text, column) => (
                <th key={column} scope="col">
                  {text}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([heading, ...cells], row) => (
              <tr key={row}>
                <th scope="row">{heading}</th>
                {cells.map((text, column) => (
                  <td key={column}>{text}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </details>
  );
}
