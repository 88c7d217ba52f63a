import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { LimitError } from "../../automata/budget";
import { xmlPartsOf } from "../archive";
import { MOST_UNPACKED_MEGABYTES } from "../limits";
import {
  isBlank,
  MOST_SHEET_ROWS,
  requireFewCells,
  SheetError,
  tooManyRows,
  type SheetRow,
} from "./sheet";
import { padNumbers, zeroPaddedStyles } from "./xlsx-zeros";

/** Room for 20,000 rows of 40 columns. Each costs time and memory, and millions pack into a few KB. */
const MOST_ELEMENTS = 2_000_000;
const EXCEL_ROWS = 2 ** 20;

const DAMAGED = "This workbook is damaged or cut short. Save it again, or save it as CSV.";

/** A row's or a cell's address, and whether the element is empty. */
const ADDRESS = /\sr\s*=\s*["']([^"'\d]{0,20})([^"']{0,20})["'](?:[^<>]{0,200}?(\/)>)?/g;

export interface NamedRows {
  readonly name: string;
  readonly rows: readonly SheetRow[];
}

function cellsSpannedBy(xml: string): number {
  let [height, width, filledRows, lastFilled, opened] = [0, 0, 0, 0, 0];
  for (const [, letters = "", digits, isEmpty] of xml.matchAll(ADDRESS)) {
    const row = Number(digits);
    if (!/^[A-Z]{0,3}$/.test(letters) || !(row <= EXCEL_ROWS)) throw new SheetError(DAMAGED);
    if (letters === "") opened = row;
    if (isEmpty || letters === "") continue;
    if (row !== lastFilled && ++filledRows > MOST_SHEET_ROWS) throw tooManyRows();
    lastFilled = row;
    height = Math.max(height, row, opened);
    width = Math.max(
      width,
      [...letters].reduce((sum, at) => sum * 26 + at.charCodeAt(0) - 64, 0),
    );
  }
  return height * width;
}

function requireFewElements(parts: Iterable<Buffer>): void {
  const [opening, closing] = Buffer.from("</");
  let count = 0;
  for (const part of parts) {
    for (let at = 0; at < part.length && count <= MOST_ELEMENTS; at++) {
      if (part[at] === opening && part[at + 1] !== closing) count++;
    }
  }
  if (count <= MOST_ELEMENTS) return;
  const limit = MOST_ELEMENTS.toLocaleString("en-US");
  const message = `The workbook is over the limit of ${limit} XML elements. Save the list as CSV.`;
  throw new SheetError(message, "too-large");
}

/** Packed afresh, so that the library reads exactly what was measured. */
async function checkedWorkbook(bytes: Uint8Array): Promise<ArrayBuffer> {
  const parts = await xmlPartsOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  if (!parts.has("xl/workbook.xml")) {
    throw new SheetError(
      "This is a ZIP archive or a document, but no Excel workbook. Save the list as XLSX or CSV.",
    );
  }
  requireFewElements(parts.values());
  const widths = zeroPaddedStyles(parts.get("xl/styles.xml")?.toString() ?? "");
  let cells = 0;
  for (const [name, part] of parts) {
    if (!part.includes("sheetData")) continue;
    const xml = part.toString();
    cells += cellsSpannedBy(xml);
    // A sheet formatted to its end has a million empty rows, and the library would hold each.
    const filled = xml.replace(/<row\b[^<>]*\/>/g, "");
    parts.set(name, Buffer.from(widths.size > 0 ? padNumbers(filled, widths) : filled));
  }
  // read-excel-file fills the whole rectangle, so one far cell could take all memory.
  requireFewCells(cells);
  return zipSync(Object.fromEntries(parts), { level: 0 }).buffer;
}

/** As Excel shows it: 8.300000000000001 is 8.3, and 1.2345678E7 is a whole number. */
function numberAsText(stored: string): string {
  return /^\d+$/.test(stored) ? stored : String(Number(Number(stored).toPrecision(15)));
}

function cellAsText(cell: unknown): string {
  if (cell instanceof Date) return cell.toJSON()?.slice(0, 19).replace("T", " ") ?? "";
  return typeof cell === "string" || typeof cell === "boolean" ? String(cell) : "";
}

function refusal(error: unknown): SheetError {
  if (error instanceof SheetError) return error;
  if (!(error instanceof LimitError)) return new SheetError(DAMAGED);
  const message = `The workbook unpacks to more than the limit of ${MOST_UNPACKED_MEGABYTES} MB.`;
  return new SheetError(message, "too-large");
}

/** The sheets of a workbook that are not empty. */
export async function readXlsx(bytes: Uint8Array): Promise<NamedRows[]> {
  try {
    const options = { trim: false, parseNumber: numberAsText };
    const sheets = await readWorkbook(await checkedWorkbook(bytes), options);
    return sheets
      .map(({ sheet, data }) => ({
        name: sheet,
        rows: data
          .map((cells, index) => ({ line: index + 1, cells: cells.map(cellAsText) }))
          .filter(({ cells }) => !isBlank(cells)),
      }))
      .filter(({ rows }) => rows.length > 0);
  } catch (error) {
    throw refusal(error);
  }
}
