import { ClockAlert, Hourglass, PenLine } from "lucide-react";
import type { ReactNode } from "react";
import type { Grade } from "../../../../policy/grade";
import { Badge } from "../../../primitives/badge";
import styles from "./gradebook.module.css";

const NOTHING = "Nothing submitted";
const OVERRIDDEN = "Overridden";
const LATE = "Handed in late";
const PROVISIONAL = "Some work is not graded yet";

export function GradeCell({
  grade,
  overridden,
  late,
}: {
  grade: Grade;
  overridden?: boolean;
  late?: boolean;
}): ReactNode {
  const lateSign = late && <ClockAlert role="img" aria-label={LATE} className={styles.sign} />;
  switch (grade.status) {
    case "none":
      return (
        <span role="img" aria-label={NOTHING} className={styles.quiet}>
          –
        </span>
      );
    case "pending":
      return (
        <>
          {lateSign}
          <Badge tone="accent">Not graded yet</Badge>
        </>
      );
    case "excused":
      return <Badge>{grade.undrawn ? "Not drawn" : "Excused"}</Badge>;
    case "graded":
      return (
        <span
          className={grade.points === 0 ? styles.zero : undefined}
          title={
            grade.provisional ? PROVISIONAL : overridden ? OVERRIDDEN : late ? LATE : undefined
          }
        >
          {lateSign}
          {overridden && <PenLine role="img" aria-label={OVERRIDDEN} className={styles.sign} />}
          {grade.provisional && (
            <Hourglass role="img" aria-label={PROVISIONAL} className={styles.sign} />
          )}
          {grade.points}
        </span>
      );
  }
}

export function Legend(): ReactNode {
  return (
    <ul className={styles.legend} aria-label="Signs in the table">
      <li>– {NOTHING}</li>
      <li>
        <span className={styles.zero}>0</span> Graded, with no points
      </li>
      <li>
        <Hourglass className={styles.sign} />
        {PROVISIONAL}
      </li>
      <li>
        <ClockAlert className={styles.sign} />
        {LATE}
      </li>
      <li>
        <PenLine className={styles.sign} />
        {OVERRIDDEN}
      </li>
    </ul>
  );
}
