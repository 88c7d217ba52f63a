import type { ReactNode } from "react";
import type { Grade } from "../../policy/grade";
import type { Gradebook } from "../../server/gradebook/get-gradebook";
import { DataTable } from "../primitives/data-table";
import { Hint } from "../primitives/stack";
import { Link } from "../shell/link";

const WITHOUT_POINTS = { none: "–", pending: "Not graded yet", excused: "Excused" };

function gradeText(grade: Grade): string {
  if (grade.status !== "graded") return WITHOUT_POINTS[grade.status];
  return `${grade.points}${grade.provisional ? " so far" : ""}`;
}

export function GradebookTable({
  gradebook,
  base,
}: {
  gradebook: Gradebook;
  base: string;
}): ReactNode {
  const { assignments, rows } = gradebook;
  return (
    <DataTable label="Gradebook">
      <thead>
        <tr>
          <th scope="col">Student</th>
          {assignments.map(({ id, title, outOf }) => (
            <th key={id} scope="col" data-numeric>
              {title}
              <br />
              out of {outOf}
            </th>
          ))}
          <th scope="col" data-numeric>
            Total
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ student, marks, total }) => (
          <tr key={student.id}>
            <th scope="row">
              {student.name}
              <Hint>{student.email}</Hint>
            </th>
            {marks.map(({ grade }, column) => (
              <td key={column} data-numeric>
                {grade.status === "none" ? (
                  gradeText(grade)
                ) : (
                  <Link
                    href={`${base}/submissions?student=${student.id}&assignment=${assignments[column]?.id}`}
                  >
                    {gradeText(grade)}
                  </Link>
                )}
              </td>
            ))}
            <td data-numeric>
              <strong>{gradeText(total.grade)}</strong> / {total.outOf}
            </td>
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}
