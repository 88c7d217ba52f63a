import { stringify } from "csv-stringify/sync";

/** Numbers stay numbers, or the guard against formulas would quote a negative one. */
export type Cell = string | number | null;

/**
 * CSV for people to open in a spreadsheet, where no text becomes a formula. Excel reads a file as
 * UTF-8 only when it starts with a byte-order mark, which rows that continue a file leave out.
 */
export function spreadsheetCsv(rows: readonly (readonly Cell[])[], { bom = true } = {}): string {
  return stringify([...rows], {
    bom,
    escape_formulas: true,
    record_delimiter: "windows",
    quoted_match: /[\r\n;]/,
  });
}
