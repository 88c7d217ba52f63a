import { ArrowDown, ArrowUp } from "lucide-react";
import { Suspense, type ReactNode } from "react";
import type {
  GradebookPage,
  GradebookQuery,
} from "../../../../server/grades/gradebook/gradebook-page";
import { gradebookPage, recordPage, studentPage, withQuery } from "../../../../text/addresses";
import { DataTable } from "../../../primitives/data-table";
import { Link } from "../../../primitives/link";
import { GradeCell } from "./grade-cell";
import styles from "./gradebook.module.css";
import { AverageCells } from "./average-cells";

interface GradebookTableProps {
  gradebook: GradebookPage;
  query: GradebookQuery;
  courseId: string;
}

export function GradebookTable({ gradebook, query, courseId }: GradebookTableProps): ReactNode {
  const { columns, rows, sections } = gradebook;
  const keys = ["section", "total", ...columns.map(({ id }) => id)];
  const sortedBy = keys.find((key) => key === query.sort) ?? "name";

  function heading(sort: string, title: string, numeric?: true, outOf?: number): ReactNode {
    const order = sort === sortedBy ? (query.order ?? "ascending") : undefined;
    const next = { ...query, sort, order: order === "ascending" ? "descending" : "", page: "" };
    return (
      <th key={sort} scope="col" aria-sort={order} data-numeric={numeric}>
        <Link
          href={withQuery(gradebookPage(courseId), next)}
          title={`Sort by ${sort === "name" ? "surname" : title}`}
          scroll={false}
        >
          {title} {order && (order === "ascending" ? <ArrowUp /> : <ArrowDown />)}
          {outOf !== undefined && <small>out of {outOf}</small>}
        </Link>
      </th>
    );
  }

  return (
    <div className={styles.grid}>
      <DataTable label="Gradebook">
        <thead>
          <tr>
            {heading("name", "Student")}
            {heading("total", "Total", true)}
            {columns.map(({ id, title, outOf }) => heading(id, title, true, outOf))}
            {sections.length > 0 && heading("section", "Section")}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ student, marks, total }) => (
            <tr key={student.id}>
              <th scope="row">
                <Link href={studentPage(courseId, student.id)}>
                  {student.name}
                  <small>{student.email ?? student.login ?? student.studentId}</small>
                </Link>
              </th>
              <td data-numeric>
                <strong>
                  <GradeCell grade={total.grade} />
                </strong>
                {total.grade.status === "graded" && (
                  <span className={styles.quiet}> / {total.outOf}</span>
                )}
              </td>
              {columns.map(({ id, assignmentId, outOf }, column) => {
                const mark = marks[column]!;
                const partlyExcused = mark.outOf !== outOf && mark.grade.status !== "excused";
                return (
                  <td key={id} data-numeric>
                    <Link href={recordPage(courseId, student.id, assignmentId)}>
                      <GradeCell {...mark} />
                      {partlyExcused && <span className={styles.quiet}> / {mark.outOf}</span>}
                    </Link>
                  </td>
                );
              })}
              {sections.length > 0 && <td className={styles.quiet}>{student.section}</td>}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">
              Average<small>of those with a grade</small>
            </th>
            <Suspense fallback={<td colSpan={columns.length + 1} />}>
              <AverageCells averages={gradebook.averages} />
            </Suspense>
            {sections.length > 0 && <td />}
          </tr>
        </tfoot>
      </DataTable>
    </div>
  );
}
