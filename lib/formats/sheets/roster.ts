import { binaryKind } from "../binary";
import { readAddressList } from "./address-list";
import { decodeSheet } from "./decode";
import { hasIdentifier, type Columns, type Lms } from "./fields";
import { cellOf, identityOf, type Identity } from "./identity";
import { readSheet } from "./read";
import { attemptSheet, SheetError, type Sheet, type SheetResult, type SheetRow } from "./sheet";
import { findPeople, type SheetShape, type PeopleTable } from "./table";

/** How a file was understood, so that its reader can check that and choose other columns. */
export interface RosterSource {
  readonly lms: Lms | null;
  readonly hasKnownHeadings: boolean;
  readonly hasHeader: boolean;
  readonly columns: Columns;
  /** Empty for a list of addresses. */
  readonly choices: readonly {
    readonly column: number;
    readonly heading: string;
    readonly example: string;
  }[];
  readonly remarks: readonly string[];
}

export interface RosterFile {
  readonly source: RosterSource;
  /** Empty until a column identifies people. */
  readonly rows: readonly (Identity & {
    readonly line: number;
    readonly role: string | null;
    readonly status?: string | null;
  })[];
}

const MOST_CHOICES = 200;
const ROWS_SAMPLED = 50;
const LIST_COLUMNS = { name: 0, email: 1 };

function choicesOf({ header, people }: PeopleTable): RosterSource["choices"] {
  const sample = people.slice(0, ROWS_SAMPLED);
  const short = (row: SheetRow | null | undefined, column: number): string =>
    (row && cellOf(row, column)?.slice(0, 40)) ?? "";
  return Array.from({ length: MOST_CHOICES }, (_, column) => ({
    column,
    heading: short(header, column),
    example: short(
      sample.find((row) => cellOf(row, column)),
      column,
    ),
  })).filter(({ heading, example }) => heading || example);
}

function remarksOn({ savedAs }: Sheet, table: PeopleTable): string[] {
  const { lms, columns, testStudents } = table;
  return [
    savedAs.type === "text" &&
      savedAs.encoding === "windows-1252" &&
      "The file is not Unicode, so it was read as Windows-1252. If names look wrong, save it as UTF-8 or XLSX.",
    savedAs.type === "xlsx" &&
      savedAs.otherSheets.length > 0 &&
      `The workbook has several sheets. Only “${savedAs.sheetName}” was read.`,
    testStudents.length > 0 && "Canvas's test student is left out.",
    lms === "moodle" &&
      columns.role === undefined &&
      columns.studentId === undefined &&
      "Moodle's list of participants has no roles, so teachers in it become students unless they are staff here.",
  ].filter((remark) => remark !== false);
}

function rowsOf(people: readonly SheetRow[], columns: Columns): RosterFile["rows"] {
  if (!hasIdentifier(columns)) return [];
  return people.map((row) => ({
    line: row.line,
    ...identityOf(row, columns),
    role: cellOf(row, columns.role),
    ...(columns.status !== undefined && { status: cellOf(row, columns.status) }),
  }));
}

async function rosterOf(bytes: Uint8Array, layout: SheetShape): Promise<RosterFile> {
  const list = binaryKind(bytes) ? undefined : readAddressList(decodeSheet(bytes).text);
  if (list) {
    const source = { lms: null, hasKnownHeadings: false, hasHeader: false, columns: LIST_COLUMNS };
    return { source: { ...source, choices: [], remarks: [] }, rows: rowsOf(list, LIST_COLUMNS) };
  }
  const sheet = await readSheet(bytes);
  const table = findPeople(sheet.rows, layout);
  const { lms, header, hasKnownHeadings, columns, people } = table;
  if (people.length === 0 && hasKnownHeadings && !layout.columns) {
    throw new SheetError("The file has headings, but nobody is listed below them.");
  }
  const choices = choicesOf(table);
  const source = { lms, hasKnownHeadings, hasHeader: header !== null, columns, choices };
  return { source: { ...source, remarks: remarksOn(sheet, table) }, rows: rowsOf(people, columns) };
}

/** An LMS's export, any table of people, or a list of addresses. */
export function readRoster(input: {
  readonly bytes: Uint8Array;
  readonly layout?: SheetShape;
}): Promise<SheetResult<RosterFile>> {
  return attemptSheet(() => rosterOf(input.bytes, input.layout ?? {}));
}
