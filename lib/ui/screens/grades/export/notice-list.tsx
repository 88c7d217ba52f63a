import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { counted } from "../../../../text/wording";
import type { Notice, Reason } from "../../../../formats/grades/notices";
import { Badge } from "../../../primitives/badge";
import { Callout } from "../../../primitives/callout";
import { Hint } from "../../../primitives/stack";
import styles from "./export.module.css";

interface Wording {
  readonly title: string;
  readonly advice: string;
  readonly noun?: string;
  /** A student may end up without the right grade. */
  readonly isWarning?: true;
}

/** `blank` says what becomes of a cell that has no mark. */
const wordings = (blank: string): Record<Reason, Wording> => ({
  "no-identifier": {
    title: "Left out: the LMS could not identify them",
    advice: "Import the roster from this LMS, or add what is missing under People.",
    isWarning: true,
  },
  "not-in-file": {
    title: "Left out: not in your file",
    advice: "No row has their email, login or student number. Compare these under People.",
    isWarning: true,
  },
  "not-in-course": {
    title: "Not filled in: not a student here",
    advice: "No current student has these identifiers, so the rows stay as they are.",
    noun: "row",
    isWarning: true,
  },
  ambiguous: {
    title: "Not filled in: unclear who is meant",
    advice:
      "The row fits two students, or two rows fit one. Correct their identifiers under People.",
    noun: "row",
    isWarning: true,
  },
  pending: {
    title: `${blank}: waiting to be marked`,
    advice: "The LMS would show the points so far as final. Mark the work, then export again.",
    isWarning: true,
  },
  unfinished: {
    title: "Waiting to be marked",
    advice: "The cell says “not graded yet”, or holds the points so far and Notes says so.",
    isWarning: true,
  },
  capped: {
    title: "Cut to the column’s range",
    advice: "Moodle refuses the whole file if one score is out of range.",
    isWarning: true,
  },
  replaced: {
    title: "A different score in your file is replaced",
    advice: "To keep one, override the grade in the gradebook first.",
    isWarning: true,
  },
  excused: {
    title: `${blank}: excused`,
    advice: "This file has no way to say so. Excuse them in the LMS too.",
    isWarning: true,
  },
  "excused-in-lms": {
    title: "Left excused, as in your file",
    advice: "They are not excused here. A score would undo the LMS’s excuse.",
  },
  "partly-excused": {
    title: "Scaled up: partly excused",
    advice: "They get the share that they earned of the problems that count for them.",
  },
  missing: {
    title: `${blank}: nothing handed in`,
    advice: "That is not a zero. An LMS may leave a blank out of the final grade.",
  },
  renamed: {
    title: "Renamed, or the LMS would misread the title",
    advice: "Choose the right column when you import.",
    noun: "assignment",
  },
  "out-of-100": {
    title: "Scaled to 100 points",
    advice: "Moodle refuses higher scores unless its administrator allows them.",
    noun: "assignment",
  },
});

interface NoticeListProps {
  notices: readonly Notice[];
  blank: "Blank" | "Not filled in";
}

export function NoticeList({ notices, blank }: NoticeListProps): ReactNode {
  if (notices.length === 0) return <Callout tone="success">Nobody is left out or blank.</Callout>;
  return (
    <div className={styles.notices} role="group" aria-label="Before you download">
      {notices.map(({ reason, count, subjects }) => {
        const { title, advice, noun = "student", isWarning } = wordings(blank)[reason];
        return (
          <details key={reason} open={isWarning && count <= 5}>
            <summary>
              <ChevronRight />
              <span className={styles.reason}>{title}</span>
              <Badge tone={isWarning ? "warning" : "neutral"}>{counted(count, noun)}</Badge>
            </summary>
            <div className={styles.subjects}>
              <Hint>{advice}</Hint>
              <ul>
                {subjects.map(({ name, details }, index) => (
                  <li key={index}>
                    {name} <span>{details.join(" · ")}</span>
                  </li>
                ))}
                {count > subjects.length && <li>and {count - subjects.length} more</li>}
              </ul>
            </div>
          </details>
        );
      })}
    </div>
  );
}
