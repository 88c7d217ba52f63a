import { hasIdentifier, type Columns, type Lms } from "./fields";
import { findHeader, headingKey, knownColumns } from "./headings";
import { cellOf } from "./identity";
import { MOST_ROWS, tooManyRows, type SheetRow } from "./sheet";
import { isAboutNobody, isPointsPossible, isTestStudent, unlabelledPoints } from "./special-rows";

/** A sheet of people, taken apart. Rows above the header, such as a title, belong to no part. */
export interface PeopleTable {
  readonly lms: Lms | null;
  /** Missing when the first row is already a person. */
  readonly header: SheetRow | null;
  readonly hasKnownHeadings: boolean;
  /** Without an identifier if the headings are unknown. */
  readonly columns: Columns;
  /** Canvas's row of what each column is out of. */
  readonly pointsPossible: SheetRow | null;
  /** Canvas's "Student, Test", who is nobody. */
  readonly testStudents: readonly SheetRow[];
  readonly people: readonly SheetRow[];
}

export interface SheetShape {
  readonly columns?: Columns;
  /** For unknown headings: whether the first full row holds headings rather than a person. */
  readonly hasHeader?: boolean;
}

const ADDRESS = /[^\s@]@[^\s@]/;
const SAMPLE_ROWS = 50;

const filled = (row: SheetRow): number => row.cells.filter((cell) => cell.trim()).length;

/** Without known headings: the table starts at the first row that is about as full as the rest. */
function guessShape(
  rows: readonly SheetRow[],
  hasHeader?: boolean,
): { header: SheetRow | null; columns: Columns; body: readonly SheetRow[] } {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const usual = sample.map(filled).sort((a, b) => a - b)[sample.length >> 1] ?? 0;
  const isPerson = (row: SheetRow): boolean => row.cells.some((cell) => ADDRESS.test(cell));
  const start = sample.findIndex((row) => isPerson(row) || filled(row) * 2 > usual);
  const first = rows[start]!;
  const hasNumber = first.cells.some((cell) => /^\d{4,}$/.test(cell.trim()));
  const header = (hasHeader ?? !(isPerson(first) || hasNumber)) ? first : null;
  const email = sample
    .slice(start)
    .find(isPerson)
    ?.cells.findIndex((cell) => ADDRESS.test(cell));
  const isPair = email !== undefined && sample.slice(start).every(({ cells }) => cells.length <= 2);
  const isNamed = isPair && /^\D+$/.test(sample.at(-1)?.cells[1 - email]?.trim() ?? "");
  const columns = {
    ...(header ? knownColumns(header) : isNamed && { name: 1 - email }),
    ...(email !== undefined && { email }),
  };
  return { header, columns, body: rows.slice(header ? start + 1 : start) };
}

/** A column headed "ID" may only count the rows, and then says nothing about who they are. */
function withoutCounter(columns: Columns, header: SheetRow, body: readonly SheetRow[]): Columns {
  const { studentId, ...others } = columns;
  const isCounter =
    headingKey(cellOf(header, studentId) ?? "") === "id" &&
    body.every((row, index) => cellOf(row, studentId) === String(index + 1));
  return isCounter && hasIdentifier(others) ? others : columns;
}

/** Finds the header and the special rows by their content. `rows` must not be empty. */
export function findPeople(rows: readonly SheetRow[], layout: SheetShape = {}): PeopleTable {
  const known = findHeader(rows);
  const below = rows.filter(({ line }) => known && line > known.row.line);
  const found = known
    ? { header: known.row, columns: withoutCounter(known.columns, known.row, below), body: below }
    : guessShape(rows, layout.hasHeader);
  const { header, body } = found;
  const columns = layout.columns ?? found.columns;
  const lms = known?.lms ?? null;

  const pointsPossible =
    body.find((row) => isPointsPossible(row, found.columns)) ??
    (lms === "canvas" ? unlabelledPoints(body, found.columns) : null) ??
    null;
  const listed = body.filter(
    (row) => row !== pointsPossible && !isAboutNobody(row, header, columns),
  );
  const testStudents = new Set(
    lms === "canvas" ? listed.filter((row) => isTestStudent(row, found.columns)) : [],
  );
  const people = listed.filter((row) => !testStudents.has(row));
  if (people.length > MOST_ROWS) throw tooManyRows();
  const table = { lms, header, hasKnownHeadings: known !== undefined, columns };
  return { ...table, pointsPossible, testStudents: [...testStudents], people };
}
