// Columns that hold no moves: those that say in words which states start or accept, and remarks.
import type { Row } from "./grid";
import { marksInWords, readRowHead } from "./state-signs";
import { meansNothing } from "./targets";

const ABOUT_STATES =
  /^(?:(?:state )?type|kind|role|status|(?:remark|comment|note)s?|meaning|description)$/i;
const YES = /^(?:y(?:es)?|true|1|x|[✓✔☑*→]|->)$/i;
const NO = /^(?:no?|false|0|[-–✗✘]|)$/i;

/** The rows with `→` and `*` in place of a column's "start", "final", or "yes" under such a heading. */
export function withMarksAsSigns(head: readonly string[], body: readonly Row[]): readonly Row[] {
  const signers = head.map((heading, at): ((cell: string) => string) | undefined => {
    const sign = marksInWords(heading.replace(/^is |\?$/gi, ""));
    if (!sign && !ABOUT_STATES.test(heading)) return undefined;
    const column = body.map(({ cells }) => cells[at] ?? "");
    if (sign?.length === 1 && column.every((cell) => YES.test(cell) || NO.test(cell))) {
      return (cell) => (YES.test(cell) ? sign : "");
    }
    const isWords = column.every((cell) => NO.test(cell) || marksInWords(cell) !== undefined);
    return isWords ? (cell) => marksInWords(cell) ?? "" : undefined;
  });
  if (!signers.some(Boolean)) return body;
  return body.map(({ line, cells }) => ({
    line,
    cells: cells.map((cell, at) => signers[at]?.(cell) ?? cell),
  }));
}

/** Whether a column that no symbol heads is about the states, rather than leading to them. */
export function holdsRemarks(
  heading: string,
  at: number,
  nameAt: number,
  body: readonly Row[],
): boolean {
  if (ABOUT_STATES.test(heading)) return true;
  if (!/\p{L}{3}/u.test(heading)) return false;
  const names = new Set(body.map(({ cells }) => readRowHead(cells[nameAt] ?? "").token));
  const isTarget = (cell: string): boolean =>
    meansNothing(cell) ||
    names.has(cell) ||
    cell.split(/[\s,;{}[\]]+/).every((name) => name === "" || names.has(readRowHead(name).token));
  return !body.some(({ cells }) => cells[at] && isTarget(cells[at]));
}

/** A row's name, with the marks that a remark such as "accepting, saw a 0" gives it in so many words. */
export function withMarksFrom(remark: string, name: string): string {
  if (remark === "" || name === "") return name;
  const said = remark
    .split(/[,;:.()]/)
    .map((part) => marksInWords(part.trim()) ?? "")
    .join("");
  const { start, stars } = readRowHead(name);
  return (
    (said.includes("→") && !start ? "→" : "") + (said.includes("*") && !stars ? "*" : "") + name
  );
}
