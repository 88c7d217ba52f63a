export const MOST_ROWS = 20_000;

/** Titles, headings and an LMS's special rows come on top of the people. */
export const MOST_SHEET_ROWS = MOST_ROWS + 100;

const MOST_CELLS = 10_000_000;

export interface SheetRow {
  /** Where the row starts in the file, from 1. */
  readonly line: number;
  /** As the file has them, untrimmed. Rows may differ in length. */
  readonly cells: readonly string[];
}

export interface SavedAsText {
  readonly type: "text";
  /** A name that iconv-lite knows. Windows-1252 is a guess. */
  readonly encoding: string;
  readonly bom: boolean;
  readonly separator: string;
  readonly lineEnd: string;
}

interface SavedAsXlsx {
  readonly type: "xlsx";
  readonly sheetName: string;
  /** Other sheets that are not empty. They are not read. */
  readonly otherSheets: readonly string[];
}

/** A spreadsheet as text, without its blank rows. */
export interface Sheet {
  readonly rows: readonly SheetRow[];
  readonly savedAs: SavedAsText | SavedAsXlsx;
}

export class SheetError extends Error {
  override readonly name = "SheetError";

  constructor(
    message: string,
    readonly code: "invalid" | "too-large" = "invalid",
  ) {
    super(message);
  }
}

export type SheetResult<Value> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly code: SheetError["code"]; readonly message: string };

/** An error loses its class on the way out of a thread, and a value does not. */
export async function attemptSheet<Value>(read: () => Promise<Value>): Promise<SheetResult<Value>> {
  try {
    return { ok: true, value: await read() };
  } catch (error) {
    if (error instanceof SheetError) return { ok: false, code: error.code, message: error.message };
    throw error;
  }
}

export function tooManyRows(): SheetError {
  const limit = MOST_ROWS.toLocaleString("en-US");
  return new SheetError(`The file is over the limit of ${limit} rows.`, "too-large");
}

export function requireFewCells(count: number): void {
  if (count <= MOST_CELLS) return;
  const limit = MOST_CELLS.toLocaleString("en-US");
  const message = `The file is over the limit of ${limit} cells, counting blank ones between the others.`;
  throw new SheetError(message, "too-large");
}

export function isBlank(cells: readonly string[]): boolean {
  return cells.every((cell) => cell.trim() === "");
}
