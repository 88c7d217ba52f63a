import { hasIdentifier, type Lms } from "../sheets/fields";
import { isMoodleTimestamp } from "../sheets/headings";
import { cellOf, identityOf, type Identity } from "../sheets/identity";
import { SheetError, type Sheet, type SheetRow } from "../sheets/sheet";
import { findPeople, type PeopleTable } from "../sheets/table";
import type { Grades, Student, StudentMarks } from "./grades";
import { EXCUSED_IN_CANVAS, lmsScore } from "./lms-score";
import { Notices, type Notice } from "./notices";
import { scoreColumns, type ScoreColumn } from "./score-columns";
import { suggestMatches, type Match } from "./suggest-matches";

const MOST_COLUMNS = 1000;

export interface FillPlan {
  readonly lms: Lms | null;
  readonly columns: readonly ScoreColumn[];
  readonly matches: readonly Match[];
  readonly students: number;
  readonly scores: number;
  readonly notices: readonly Notice[];
}

interface Filling {
  readonly grades: Grades;
  readonly find: (identity: Identity) => readonly Student[];
  /** Left out, they are suggested by title. */
  readonly matches?: readonly Match[];
}

function labelOf(row: SheetRow, { name, email, login, studentId, lmsId }: Identity): string {
  const id = studentId ?? login ?? email ?? lmsId;
  return `${name ?? `Line ${row.line}`}${id ? ` (${id})` : ""}`;
}

/** A row gets marks only if it names one student, and no different row names that student too. */
function matchRows(
  table: PeopleTable,
  { grades, find }: Filling,
  notices: Notices,
): Map<SheetRow, StudentMarks> {
  const named = new Map<Student, Set<string>>();
  const rows = table.people.map((row) => {
    const identity = identityOf(row, table.columns);
    const students = find(identity);
    const who = JSON.stringify({ ...identity, section: null });
    for (const one of students) named.set(one, (named.get(one) ?? new Set<string>()).add(who));
    return { row, subject: { name: labelOf(row, identity) }, students };
  });
  const marksOf = new Map(grades.rows.map((marks) => [marks.student, marks]));
  const matched = new Map<SheetRow, StudentMarks>();
  for (const { row, subject, students } of rows) {
    const [student, another] = students;
    if (!student) notices.add("not-in-course", subject);
    else if (another || named.get(student)!.size > 1) {
      for (const { name } of students) notices.add("ambiguous", subject, name);
    } else matched.set(row, marksOf.get(student)!);
  }
  for (const { student } of grades.rows) {
    if (!named.has(student)) notices.add("not-in-file", student);
  }
  return matched;
}

function usesDecimalCommas(table: PeopleTable, columns: readonly ScoreColumn[]): boolean {
  if (table.lms === "moodle") return false;
  return [table.pointsPossible, ...table.people].some(
    (row) => row && columns.some(({ index }) => /^[\d. ]*,\d{1,2}$/.test(cellOf(row, index) ?? "")),
  );
}

function readTable(sheet: Sheet): PeopleTable & { header: SheetRow; scores: ScoreColumn[] } {
  const table = findPeople(sheet.rows);
  const { header } = table;
  if (!header || !hasIdentifier(table.columns)) {
    throw new SheetError(
      "No heading in this file tells who the students are. It needs one such as Email, Username or Student ID, as in the grades that your LMS exports.",
    );
  }
  if (header.cells.length > MOST_COLUMNS) {
    throw new SheetError("The file is over the limit of 1,000 columns.", "too-large");
  }
  const scores = scoreColumns(table);
  if (scores.length === 0) {
    throw new SheetError(
      "This file has no column that takes points. Make the assignments in your LMS first, and export its grades as points.",
    );
  }
  return { ...table, header, scores };
}

/** A cell for which there is no mark stays as it is, since a blank may erase a grade. */
export function fillIn(sheet: Sheet, filling: Filling): { plan: FillPlan; rows: string[][] } {
  const { assignments } = filling.grades;
  const table = readTable(sheet);
  const { lms, header, scores: columns } = table;
  const matches = filling.matches ?? suggestMatches(columns, assignments);
  const targets = matches.map(({ column, assignmentId, points }) => {
    const at = assignments.findIndex(({ id }) => id === assignmentId);
    const title = columns.find(({ index }) => index === column)?.title;
    if (at < 0 || title === undefined) {
      throw new SheetError("A column or an assignment is no longer there. Choose the file again.");
    }
    return { column, at, title, points, outOf: assignments[at]!.outOf };
  });

  const notices = new Notices();
  const matched = matchRows(table, filling, notices);
  const decimalSign = usesDecimalCommas(table, columns) ? "," : ".";
  let scores = 0;
  function filled(row: SheetRow, { student, marks }: StudentMarks): string[] {
    const cells = [...row.cells, ...header.cells.slice(row.cells.length).fill("")];
    for (const target of targets) {
      const before = cellOf(row, target.column)?.normalize("NFKC") ?? "";
      const mark = marks[target.at]!;
      if (before.toUpperCase() === EXCUSED_IN_CANVAS) {
        if (mark.grade.status !== "excused") notices.add("excused-in-lms", student, target.title);
        continue;
      }
      const score = lmsScore(mark, target, lms, (why) => notices.add(why, student, target.title));
      if (score === undefined) continue;
      const after = score.replace(".", decimalSign);
      if (/\d/.test(before) && Number(before.replace(",", ".")) !== Number(score)) {
        notices.add("replaced", student, `${target.title} (${before} becomes ${after})`);
      }
      cells[target.column] = after;
      scores += 1;
    }
    return cells;
  }

  // Importers want the header first, and Moodle's does not want the time of the download.
  const timestamp = header.cells.findIndex(isMoodleTimestamp);
  const rows = sheet.rows.slice(sheet.rows.indexOf(header)).map((row) => {
    const marks = matched.get(row);
    return (marks ? filled(row, marks) : row.cells).filter((_, at) => at !== timestamp);
  });
  const students = new Set(matched.values()).size;
  return { plan: { lms, columns, matches, students, scores, notices: notices.list() }, rows };
}
