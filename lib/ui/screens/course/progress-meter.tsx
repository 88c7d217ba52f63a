import type { ReactNode } from "react";
import type { Progress } from "../../../server/grades/gradebook/class-progress";
import styles from "./progress-meter.module.css";

/** Nothing until somebody has submitted, so that a list of untouched work stays quiet. */
export function ProgressMeter({ students, submitted }: Progress): ReactNode {
  if (submitted === 0) return null;
  return (
    <span className={styles.meter}>
      {submitted.toLocaleString("en-US")} of {students.toLocaleString("en-US")} submitted
      <span className={styles.track}>
        <span style={{ width: `${(100 * submitted) / students}%` }} />
      </span>
    </span>
  );
}
