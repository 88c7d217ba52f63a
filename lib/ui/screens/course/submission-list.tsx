import type { ReactNode } from "react";
import type { CourseSummary } from "../../../server/courses/list-courses";
import type { SubmissionRow } from "../../../server/work/marking/list-submissions";
import { submissionPage } from "../../../text/addresses";
import { LinkList } from "../../primitives/link-list";
import { pointsText, VerdictBadge } from "./verdict-badge";
import { courseTime } from "../../../text/course-wording";

export function SubmissionList({
  course,
  rows,
}: {
  course: CourseSummary;
  rows: readonly SubmissionRow[];
}): ReactNode {
  return (
    <LinkList
      rows={rows.map((row) => ({
        href: submissionPage(course.id, row.id),
        title: `${row.student}: ${row.problem}`,
        detail: `${row.assignment} · attempt ${row.number} · ${courseTime(row.receivedAt, course.timeZone)}${row.colleague ? ` · ${row.colleague} is marking it` : ""}`,
        aside: (
          <>
            {row.points !== null && <span>{pointsText(row)}</span>}
            <VerdictBadge report={row} />
          </>
        ),
      }))}
    />
  );
}
