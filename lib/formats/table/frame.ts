import { quote } from "../../automata/defect-list";
import { attempt, refuse } from "../reading";
import { holdsRemarks, withMarksAsSigns, withMarksFrom } from "./extra-columns";
import type { Grid, Row } from "./grid";
import { readHeading } from "./headings";
import { isOnlyMarks, readRowHead } from "./state-signs";
import { meansNothing } from "./targets";

/** A table without its title and its spare columns. A row's first cell is its name and marks. */
export interface Frame {
  readonly headingLine: number;
  readonly columns: readonly (readonly string[])[];
  readonly rows: readonly Row[];
  /** The headings of the columns of remarks, which are left out. */
  readonly remarks: readonly string[];
}

const LONGEST_TITLE = 20;
const PLAIN_CORNER = /^(?:[δΔ𝛿∂]|)$/u;
/** What may stand above the names though it could be a symbol too. */
const CORNER = /^[δΔ𝛿∂QqSsDdFfT/\\]$/u;
const NO_HEADINGS = "A table starts with a row of headings, one for each symbol, such as: δ 0 1";

export function frameOf(grid: Grid, alphabet: readonly string[] | undefined): Frame {
  const top = { ...grid, rows: grid.rows.slice(0, 2 * LONGEST_TITLE) };
  return frameAt(grid, findHeadings(top, alphabet), alphabet);
}

/** The index of the row of headings. What stands above it is a title, unless it is a marked row. */
function findHeadings(grid: Grid, alphabet: readonly string[] | undefined): number {
  const { rows } = grid;
  const marked = rows.findIndex((row, index) => isMarkedRow(row, rows[index + 1]));
  const above = rows.slice(0, Math.min(marked < 0 ? rows.length : marked, LONGEST_TITLE));
  const tried = above.map(({ line, cells }, index) => ({
    index,
    line,
    isPlain: PLAIN_CORNER.test(cells[0] ?? ""),
    frame: attempt(() => frameAt(grid, index, alphabet)),
  }));
  const fitting = tried.filter(({ frame }) => frame.ok && fits(frame, rows));
  const likeliest =
    fitting.find(({ isPlain }) => isPlain) ??
    fitting[0] ??
    tried.find(({ isPlain }) => isPlain) ??
    tried.at(marked < 0 ? 0 : -1);
  if (!likeliest) refuse(NO_HEADINGS, rows[0]?.line);
  if (likeliest.frame.ok && isStateRow(likeliest.frame, rows)) refuse(NO_HEADINGS, likeliest.line);
  return likeliest.index;
}

/** A star alone does not tell a row from a title such as `(0+1)*`, but its width does. */
function isMarkedRow({ cells }: Row, next: Row | undefined): boolean {
  const filled = cells.filter((cell) => cell !== "");
  const { start, stars, token } = readRowHead(filled[0] ?? "");
  if (start) return true;
  const isAsWide = next === undefined || cells.length === next.cells.length;
  return stars === 1 && isAsWide && filled.length > 1 && !/[+|]/.test(token);
}

function fits(frame: Frame, all: readonly Row[]): boolean {
  const isAsWide = frame.rows.some(({ cells }) => cells.length === frame.columns.length + 1);
  return isAsWide && !isStateRow(frame, all);
}

/** Under broken headings, a row such as `S A B` would pass for headings itself. */
function isStateRow({ headingLine, columns, rows }: Frame, all: readonly Row[]): boolean {
  const corner = all.find(({ line }) => line === headingLine)?.cells[0] ?? "";
  if (/^(?:[δΔ𝛿∂Q]|[^\d]{3,}|)$/u.test(corner)) return false;
  const names = new Set(rows.map(({ cells }) => readRowHead(cells[0] ?? "").token));
  const hasCorner = readHeading(corner)?.[0] !== columns[0]?.[0];
  return hasCorner && columns.flat().every((symbol) => names.has(symbol) || meansNothing(symbol));
}

function frameAt(grid: Grid, index: number, alphabet: readonly string[] | undefined): Frame {
  const { line, cells } = grid.rows[index]!;
  const below = grid.rows.slice(index + 1);
  const isHeading = (cell: string): boolean => readHeading(cell, alphabet) !== undefined;
  const head = withCorner(grid.separator === "space" ? joinCorner(cells) : cells, below, isHeading);
  const body = withMarksAsSigns(head, below);

  // Spreadsheets add blank columns, and people give the marks a column of their own.
  const filled = columnsWhere(body, (cell) => cell !== "");
  const named = columnsWhere(body, (cell) => !isOnlyMarks(cell));
  const first = Math.max(
    0,
    head.findIndex((_, at) => named.has(at)),
  );
  const spare = head.map((cell, at) => {
    if (at <= first || named.has(at)) return at < first;
    return cell === "" || ((filled.has(at) || body !== below) && !isHeading(cell));
  });
  const isSpare = (at: number): boolean => spare[at] ?? !filled.has(at);

  const remarks = head.map(
    (cell, at) =>
      at > first && !isSpare(at) && !isHeading(cell) && holdsRemarks(cell, at, first, body),
  );
  // Where spaces part the cells, a remark in the last column runs on for several.
  const isRemark = (at: number): boolean =>
    remarks[grid.separator === "space" ? Math.min(at, head.length - 1) : at] ?? false;
  const hasMoves = (at: number): boolean => at > first && !isSpare(at) && !isRemark(at);

  const headings = head.filter((_, at) => hasMoves(at));
  const columns = headings.map(
    (cell) => readHeading(cell, alphabet) ?? refuse(badHeading(cell), line),
  );
  if (columns.length === 0 && cells.join("") !== "δ") refuse(NO_HEADINGS, line);
  const rows = body.map((row) => {
    const kept = row.cells.filter((_, at) => hasMoves(at));
    const name = row.cells.filter((_, at) => at === first || isSpare(at));
    const said = row.cells.filter((_, at) => isRemark(at)).join(" ");
    return { line: row.line, cells: [withMarksFrom(said, name.join(" ").trim()), ...kept] };
  });
  return { headingLine: line, columns, rows, remarks: head.filter((_, at) => remarks[at]) };
}

function columnsWhere(rows: readonly Row[], test: (cell: string) => boolean): Set<number> {
  return new Set(
    rows.flatMap(({ cells }) => cells.flatMap((cell, at) => (test(cell) ? [at] : []))),
  );
}

/** With spaces between cells, `Current state` and `State / Input` are still one corner. */
function joinCorner(cells: readonly string[]): readonly string[] {
  const isWord = (cell = ""): boolean => /^\p{L}{2}/u.test(cell) && !readHeading(cell);
  let end = 0;
  while (isWord(cells[end])) end += /^[/\\]$/.test(cells[end + 1] ?? "") ? 2 : 1;
  if (end > 1 && !isWord(cells[end - 1])) end--;
  return end > 1 ? [cells.slice(0, end).join(" "), ...cells.slice(end)] : cells;
}

/** Books often leave the corner blank, and then the headings are one cell short. */
function withCorner(
  cells: readonly string[],
  body: readonly Row[],
  isHeading: (cell: string) => boolean,
): readonly string[] {
  const corner = cells[0] ?? "";
  if (PLAIN_CORNER.test(corner) || !isHeading(corner)) return cells;
  const asWide = body.filter((row) => row.cells.length === cells.length).length;
  return CORNER.test(corner) && asWide * 2 > body.length ? cells : ["", ...cells];
}

function badHeading(cell: string): string {
  if (cell === "") return "A column has moves in it, but no symbol above it.";
  return `The heading ${quote(cell)} is not a symbol, a list such as +,- or a range such as 0-9.`;
}
