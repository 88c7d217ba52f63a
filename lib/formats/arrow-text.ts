// A machine as a line for each arrow, such as `q0 -> q1: labels`, and lines such as `start: q0`.
import type { Remarks } from "./remarks";

const QUOTED = /"(?:[^"\\]|\\.)*"/.source;
const ARROW = new RegExp(
  `^(${QUOTED}|[^\\s:"]{1,200}?)\\s*(?:->|→)\\s*(${QUOTED}|[^\\s:"]{1,200})\\s*:(.*)$`,
);
const NAMES = new RegExp(`${QUOTED}|[^\\s,]+`, "g");
const COMMENT = /^(?:$|#+(?: |$)|\/\/)/;

interface Ends {
  readonly from: string;
  readonly to: string;
}

interface Frame {
  readonly states: readonly string[];
  readonly transitions: readonly Ends[];
}

export interface ArrowLines {
  readonly fields: ReadonlyMap<string, { readonly values: string[]; readonly line: number }>;
  readonly arrows: readonly (Ends & { readonly labels: string; readonly line: number })[];
}

/** Whether the text has a start state and an arrow, written in this way. */
export function isArrowText(text: string): boolean {
  const lines = text.split("\n").map((line) => line.trim());
  return lines.some((line) => /^start\s*:/i.test(line)) && lines.some((line) => ARROW.test(line));
}

/** `help` is the error for a line that is neither an arrow nor one of the fields. */
export function readArrowLines(
  text: string,
  names: readonly string[],
  help: string,
  remarks: Remarks,
): ArrowLines {
  const FIELD = new RegExp(`^(${names.join("|")})\\s*:(.*)$`, "i");
  const fields = new Map<string, { values: string[]; line: number }>();
  const arrows: ArrowLines["arrows"][number][] = [];
  text.split("\n").forEach((untrimmed, index) => {
    const [content, line] = [untrimmed.trim(), index + 1];
    if (COMMENT.test(content)) return;
    const [, name, list = ""] = FIELD.exec(content) ?? [];
    const [, from, to, labels = ""] = ARROW.exec(content) ?? [];
    if (name) {
      const field = name.toLowerCase();
      if (fields.has(field)) remarks.error(`There is a line for "${field}" already.`, line);
      fields.set(field, { values: (list.match(NAMES) ?? []).map(unquoted), line });
    } else if (from && to) arrows.push({ from: unquoted(from), to: unquoted(to), labels, line });
    else remarks.error(help, line);
  });
  return { fields, arrows };
}

/** The states that only a line `states:` would tell of. */
export function loneStates({ states, transitions }: Frame, marked: readonly string[]): string[] {
  const named = new Set([...marked, ...transitions.flatMap(({ from, to }) => [from, to])]);
  return states.filter((state) => !named.has(state));
}

/** Empty fields are left out. */
export function writeArrowLines<Move extends Ends>(
  fields: Readonly<Record<string, readonly string[]>>,
  transitions: readonly Move[],
  labelsOf: (moves: Move[]) => string[],
): string {
  const head = Object.entries(fields)
    .filter(([, values]) => values.length > 0)
    .map(([name, values]) => `${name}: ${values.map(written).join(" ")}`);
  const arrows = new Map<string, Move[]>();
  for (const move of transitions) {
    const ends = `${written(move.from)} -> ${written(move.to)}`;
    arrows.set(ends, [...(arrows.get(ends) ?? []), move]);
  }
  const lines = Array.from(arrows, ([ends, moves]) => `${ends}: ${labelsOf(moves).join(" | ")}`);
  return [...head, ...lines, ""].join("\n");
}

function unquoted(name: string): string {
  return /^".*"$/.test(name) ? name.slice(1, -1).replace(/\\(.)/g, "$1") : name;
}

function written(name: string): string {
  return /^[^\s,:"#/→>]+$/.test(name) ? name : `"${name.replace(/["\\]/g, "\\$&")}"`;
}
