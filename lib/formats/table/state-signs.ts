const START = "-{1,2}>|[–—=]>|[→⟶⇒➔➝>]";
const ACCEPTING = "[*★⋆∗☆]";
const MARK = `(?:${START}|${ACCEPTING})`;
// `>` alone marks the start only before a name, which may itself end in one: `<p,q>`.
const LAST_MARK = `(?!>)${MARK}`;

const ONLY_MARKS = new RegExp(`^(?:${MARK}[\\s,]*){0,4}$`);
const BEFORE = new RegExp(`^(?:${MARK}\\s*){0,4}`);
const AFTER = new RegExp(`(?:${LAST_MARK}\\s?){1,4}$`);

/** The first cell of a row, such as `→*q0`. */
export interface RowHead {
  /** The name as written, with its quotes if it has any. */
  readonly token: string;
  readonly start: boolean;
  readonly stars: number;
}

/** True of a blank too, since a column of marks is mostly blank. */
export function isOnlyMarks(cell: string): boolean {
  return ONLY_MARKS.test(cell);
}

export function readRowHead(cell: string): RowHead {
  const before = BEFORE.exec(cell)?.[0] ?? "";
  const rest = cell.slice(before.length);
  const after = AFTER.exec(rest)?.[0] ?? "";
  return {
    token: rest.slice(0, rest.length - after.length).trim(),
    start: new RegExp(START).test(before + after),
    stars: (before + after).split(new RegExp(ACCEPTING)).length - 1,
  };
}
