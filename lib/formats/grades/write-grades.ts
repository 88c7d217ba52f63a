import { stringify } from "csv-stringify/sync";
import writeExcelFile from "write-excel-file/node";
import { spreadsheetCsv, type Cell } from "../spreadsheet-csv";
import type { GradeFormat, Grades } from "./grades";
import { LMS_FORMATS } from "./lms-formats";
import { lmsTable } from "./lms-table";
import type { Notice } from "./notices";
import { plainTable } from "./plain-table";

const WIDEST_COLUMN = 40;

/** Text is stored as text and formatted as text, so that editing a cell keeps its leading zeros. */
function workbook(rows: readonly Cell[][]): Promise<Buffer> {
  const cells = rows.map((row, at) =>
    row.map((value) =>
      typeof value === "string"
        ? { value, type: String, format: "@", ...(at === 0 && { fontWeight: "bold" as const }) }
        : value,
    ),
  );
  const columns = rows[0]!.map((_, at) => {
    const longest = rows.reduce((most, row) => Math.max(most, String(row[at] ?? "").length), 0);
    return { width: Math.min(WIDEST_COLUMN, longest + 2) };
  });
  const options = { sheet: "Grades", columns, stickyRowsCount: 1, stickyColumnsCount: 1 };
  return writeExcelFile(cells, options).toBuffer();
}

export async function writeGrades(grades: Grades, format: GradeFormat): Promise<Buffer> {
  if (format === "xlsx") return workbook(plainTable(grades).rows);
  if (format === "csv") return Buffer.from(spreadsheetCsv(plainTable(grades).rows));
  const options = { record_delimiter: "windows", quoted_match: /;/, ...LMS_FORMATS[format].csv };
  return Buffer.from(stringify(lmsTable(grades, format).rows, options));
}

export function noticesOf(grades: Grades, format: GradeFormat): Notice[] {
  const isPlain = format === "csv" || format === "xlsx";
  return (isPlain ? plainTable(grades) : lmsTable(grades, format)).notices;
}
