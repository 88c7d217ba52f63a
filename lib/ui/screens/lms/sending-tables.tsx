import type { ReactNode } from "react";
import type { ScoreLine, TieStatus } from "../../../server/lms/grades/sending-status";
import { lmsPage, recordPage, withQuery } from "../../../text/addresses";
import { courseTime } from "../../../text/course-wording";
import { Badge } from "../../primitives/badge";
import { DataTable } from "../../primitives/data-table";
import type { FormAction } from "../../primitives/forms/action-form";
import { DialogButton } from "../../primitives/forms/form-dialog";
import { Link } from "../../primitives/link";
import styles from "../../primitives/roll-list.module.css";
import { Hint } from "../../primitives/stack";
import { GROUP_NAMES, wordsFor } from "./sending-words";

const TONES = { sent: "success", waiting: "neutral", attention: "danger" } as const;

interface SummaryProps {
  courseId: string;
  tie: TieStatus;
  sendAgain: (assignmentId: string) => FormAction;
}

export function SendingSummary({ courseId, tie, sendAgain }: SummaryProps): ReactNode {
  const count = (id: string, group: string): number =>
    tie.lines.filter((line) => line.assignmentId === id && wordsFor(line).group === group).length;
  return (
    <DataTable label={`Assignments in ${tie.title}`}>
      <thead>
        <tr>
          <th scope="col">Assignment</th>
          {Object.values(GROUP_NAMES).map((name) => (
            <th key={name} scope="col" data-numeric>
              {name}
            </th>
          ))}
          <th scope="col" data-numeric>
            Column
          </th>
        </tr>
      </thead>
      <tbody>
        {tie.assignments.map(({ id, title, hasColumn }) => (
          <tr key={id}>
            <th scope="row">
              <Link href={withQuery(lmsPage(courseId), { assignment: id })}>{title}</Link>
            </th>
            {Object.keys(GROUP_NAMES).map((group) => (
              <td key={group} data-numeric>
                {count(id, group).toLocaleString("en-US")}
              </td>
            ))}
            <td data-numeric>
              {hasColumn ? (
                <DialogButton
                  size="small"
                  label="Send again"
                  aria-label={`Send again: ${title}`}
                  title={`Send ${title} again?`}
                  action={sendAgain(id)}
                  submitLabel="Send every grade"
                >
                  <p>
                    Every grade goes again, and replaces any that was changed in the LMS by hand.
                  </p>
                </DialogButton>
              ) : (
                "None yet"
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}

interface LinesProps {
  course: { id: string; timeZone: string };
  lines: readonly (ScoreLine & { readonly title: string })[];
}

export function ScoreLines({ course, lines }: LinesProps): ReactNode {
  return (
    <ul className={styles.roll}>
      {lines.map((line, index) => {
        const { student, assignmentId, title, score, state, at } = line;
        const { group, label, why } = wordsFor(line);
        const when =
          at && `${state === "sent" ? "" : "Next try: "}${courseTime(at, course.timeZone)}`;
        return (
          <li key={index}>
            <div>
              <Link href={recordPage(course.id, student.id, assignmentId)}>{student.name}</Link> ·{" "}
              {title}
              {score && ` · ${score.points} of ${score.outOf}`}
              {(why || when) && <Hint>{[why, when].filter(Boolean).join(" ")}</Hint>}
            </div>
            <span className={styles.actions}>
              <Badge tone={TONES[group]}>{label}</Badge>
            </span>
          </li>
        );
      })}
    </ul>
  );
}
