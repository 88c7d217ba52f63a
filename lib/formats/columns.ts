/** Lines up cells with spaces, for a terminal or a monospace field. */
export function alignColumns(rows: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  const widthOf = (cell: string): number => [...cell].length;
  for (const row of rows) {
    row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, widthOf(cell))));
  }
  const pad = (cell: string, at: number): string => cell + " ".repeat(widths[at]! - widthOf(cell));
  return rows.map((row) => `${row.map(pad).join("  ").trimEnd()}\n`).join("");
}
