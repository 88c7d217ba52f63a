import type { ReactNode } from "react";
import type { CourseSummary } from "../../server/courses/list-courses";
import type { SubmissionRow } from "../../server/submissions/list-submissions";
import { DataTable } from "../primitives/data-table";
import { Link } from "../shell/link";
import { pointsText, VerdictBadge } from "./verdict-badge";
import { courseTime } from "./wording";

export function SubmissionsTable({
  course,
  rows,
}: {
  course: CourseSummary;
  rows: readonly SubmissionRow[];
}): ReactNode {
  return (
    <DataTable label="Submissions">
      <thead>
        <tr>
          <th scope="col">Student</th>
          <th scope="col">Problem</th>
          <th scope="col">Verdict</th>
          <th scope="col" data-numeric>
            Points
          </th>
          <th scope="col">Received</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id}>
            <th scope="row">{row.student}</th>
            <td>
              <Link href={`/courses/${course.id}/submissions/${row.id}`} title={row.assignment}>
                {row.problem}, attempt {row.number}
              </Link>
            </td>
            <td>
              <VerdictBadge report={row} />
            </td>
            <td data-numeric>{pointsText(row)}</td>
            <td>
              <time dateTime={row.receivedAt}>{courseTime(row.receivedAt, course.timeZone)}</time>
            </td>
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}
