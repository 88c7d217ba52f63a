// Marks of start and accepting states that stand elsewhere than beside a row's name.
import { quote } from "../../automata/defect-list";
import type { Remarks } from "../remarks";
import type { Frame } from "./frame";
import type { Notes } from "./notes";
import { readRowHead, type RowHead } from "./state-signs";
import { nameOf, targetReader } from "./targets";

const CIRCLED = /^\({1,2}([^(),]+)\){1,2}$/;

/** A row `(r)` is the accepting state r, if the cells call it `r`. Otherwise that is its name. */
export function withCircled(heads: RowHead[], { rows }: Frame, remarks: Remarks): RowHead[] {
  const inner = heads.map(({ token }) => CIRCLED.exec(token)?.[1]);
  if (!inner.some(Boolean)) return heads;
  const tokens = new Set(heads.map(({ token }) => token));
  const targets = new Set(
    rows.flatMap(({ cells }) => cells.slice(1).flatMap((cell) => cell.split(/[\s,;{}[\]]+/))),
  );
  const isSettled = inner.some((name) => name && targets.has(name));
  if (!isSettled || inner.some((name) => name && tokens.has(name))) return heads;
  remarks.warn(
    "A name in parentheses is read as an accepting state.",
    rows[inner.findIndex(Boolean)]?.line,
  );
  return heads.map((head, at) => (inner[at] ? { ...head, token: inner[at], stars: 1 } : head));
}

/** A line such as `Final states: r` counts where the rows have no such marks. */
export function withDeclared(heads: RowHead[], { declared }: Notes, remarks: Remarks): RowHead[] {
  let marked = heads;
  for (const part of ["start", "accept"] as const) {
    const { names, line } = declared[part] ?? {};
    if (!names) continue;
    const has = ({ start, stars }: RowHead): boolean => (part === "start" ? start : stars > 0);
    const isNamed = ({ token }: RowHead): boolean => names.includes(token);
    if (heads.some(has)) {
      if (heads.every((head) => has(head) === isNamed(head))) continue;
      remarks.warn("This line differs from the marks in the table, which are what counts.", line);
      continue;
    }
    for (const name of names.filter((name) => !heads.some(({ token }) => token === name))) {
      remarks.error(`${quote(name)} is named here, but has no row.`, line);
    }
    const mark = part === "start" ? { start: true } : { stars: 1 };
    marked = marked.map((head) => (isNamed(head) ? { ...head, ...mark } : head));
  }
  return marked;
}

/** Reads cells, in which a state may carry its row's marks again, as in `*r`. */
export function markedTargetReader(
  heads: readonly RowHead[],
  remarks: Remarks,
): (cell: string, line: number) => string[] {
  const targetsOf = targetReader(heads.map(({ token }) => token));
  const rows = new Map(heads.map((head) => [nameOf(head.token), head]));
  const unmarked = (written: string, line: number): string | undefined => {
    if (rows.has(written)) return written;
    const { token, stars } = readRowHead(written);
    const circled = rows.has(token) ? undefined : CIRCLED.exec(token)?.[1];
    const [name = "", other] = targetsOf(circled ?? token);
    const row = other === undefined ? rows.get(name) : undefined;
    if (row?.stars === 0 && (stars > 0 || circled)) {
      remarks.error(`State ${quote(name)} is marked as accepting here, but not in its row.`, line);
    }
    return row && name;
  };
  return (cell, line) => {
    const targets = targetsOf(cell);
    if (targets.every((name) => rows.has(name))) return targets;
    const whole = unmarked(cell, line);
    return whole === undefined ? targets.map((name) => unmarked(name, line) ?? name) : [whole];
  };
}
