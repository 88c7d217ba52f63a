import type { ReactNode } from "react";
import styles from "./rubric-table.module.css";

interface RubricTableProps {
  label: string;
  rows: readonly { title: string; points: number; earned?: number }[];
}

/** The rows of a rubric, with what an answer earned on each once it is marked. */
export function RubricTable({ label, rows }: RubricTableProps): ReactNode {
  return (
    <table className={styles.rubric}>
      <thead>
        <tr>
          <th scope="col">{label}</th>
          <th scope="col">Rubric points</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ title, points, earned }) => (
          <tr key={title}>
            <th scope="row">{title}</th>
            <td>{earned === undefined ? points : `${earned} of ${points}`}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
