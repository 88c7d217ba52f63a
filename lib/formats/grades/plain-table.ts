import type { Marked } from "../../policy/grade";
import { nameKeeper } from "../file-name";
import type { Cell } from "../spreadsheet-csv";
import type { Grades } from "./grades";
import { Notices, type Notice } from "./notices";

const IDENTITY = ["Name", "Email", "Login", "Student ID", "LMS ID", "Section"];
const WITHOUT_POINTS = { none: null, pending: "not graded yet", excused: "excused" };

function cell({ grade }: Marked): Cell {
  return grade.status === "graded" ? grade.points : WITHOUT_POINTS[grade.status];
}

/** The gradebook as it is shown. What a number cannot say goes into the last column. */
export function plainTable({ assignments, rows }: Grades): { rows: Cell[][]; notices: Notice[] } {
  const notices = new Notices();
  const unique = nameKeeper((title, number) => `${title} #${number}`);
  const titles = assignments.map(({ title, outOf }) => `${unique(title)} (${outOf})`);
  const lines = rows.map(({ student, marks, total }) => {
    const notes: string[] = [];
    for (const [at, { title, outOf: full }] of assignments.entries()) {
      const { grade, outOf } = marks[at]!;
      const isPartlyMarked = grade.status === "graded" && grade.provisional;
      if (grade.status === "none") notices.add("missing", student, title);
      if (grade.status === "pending" || isPartlyMarked) notices.add("unfinished", student, title);
      if (isPartlyMarked) notes.push(`${title}: some work is not graded yet.`);
      if (grade.status === "graded" && outOf !== full) {
        notes.push(`${title}: out of ${outOf}, since the rest is excused.`);
      }
    }
    const { name, email, login, studentId, lmsId, section } = student;
    const identity = [name, email, login, studentId, lmsId, section];
    return [...identity, ...marks.map(cell), cell(total), total.outOf, notes.join(" ") || null];
  });
  const header = [...IDENTITY, ...titles, "Total", "Out of", "Notes"];
  return { rows: [header, ...lines], notices: notices.list() };
}
