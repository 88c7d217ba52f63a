import type { ReactNode } from "react";
import type { Bar } from "../../../../server/grades/insight/get-insight";
import styles from "./bar-chart.module.css";

/** A table drawn as bars, so that it reads the same to a screen reader. */
export function BarChart({ heading, bars }: { heading: string; bars: readonly Bar[] }): ReactNode {
  const most = Math.max(1, ...bars.map(({ count }) => count));
  return (
    <table className={styles.chart}>
      <thead className="visually-hidden">
        <tr>
          <th scope="col">{heading}</th>
          <th scope="col">Students</th>
        </tr>
      </thead>
      <tbody>
        {bars.map(({ label, count }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>
              {count > 0 && (
                <span className={styles.bar} style={{ width: `${(85 * count) / most}%` }} />
              )}
              {count}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
