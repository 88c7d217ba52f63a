import { stringify } from "csv-stringify/sync";
import type { Marked } from "../../policy/grade";
import type { Gradebook } from "./get-gradebook";

const WITHOUT_POINTS = { none: "", pending: "not graded yet", excused: "excused" };

/** Points stay numbers, or the guard against formulas would quote a negative one. */
function cell({ grade }: Marked): number | string {
  return grade.status === "graded" ? grade.points : WITHOUT_POINTS[grade.status];
}

export function gradebookCsv({ assignments, rows }: Gradebook): string {
  const titles = assignments.map(({ title, outOf }) => `${title} (${outOf})`);
  const header = ["Name", "Email", "Login", "Student ID", "LMS ID", "Section", ...titles, "Total"];
  const lines = rows.map(({ student, marks, total }) => {
    const { name, email, login, studentId, lmsId, section } = student;
    return [name, email, login, studentId, lmsId, section, ...marks.map(cell), cell(total)];
  });
  // Excel reads a CSV file as UTF-8 only when it starts with a byte-order mark.
  return stringify([header, ...lines], {
    bom: true,
    escape_formulas: true,
    record_delimiter: "windows",
    quoted_match: /[\r\n;]/,
  });
}
