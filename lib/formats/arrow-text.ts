// A machine as a line for each arrow, such as `q0 -> q1: labels`, and lines such as `start: q0`.
import { quote } from "../automata/defect-list";
import type { Remarks } from "./remarks";

const QUOTED = /"(?:[^"\\]|\\.)*"/.source;
const ARROW = new RegExp(
  `^(${QUOTED}|[^\\s:"]{1,200}?)\\s*(?:->|→)\\s*(${QUOTED}|[^\\s:"]{1,200})\\s*:(.*)$`,
);
const NAMES = new RegExp(`${QUOTED}|[^\\s,]+`, "g");
const SET = /^\s*\{(.*)\}\s*$/;
const STATE_FIELDS = ["states", "start", "accept", "reject"];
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
  const lists = new Map<string, { list: string; line: number }>();
  const arrows: ArrowLines["arrows"][number][] = [];
  text.split("\n").forEach((untrimmed, index) => {
    const [content, line] = [untrimmed.trim(), index + 1];
    if (COMMENT.test(content)) return;
    const [, name, list = ""] = FIELD.exec(content) ?? [];
    const [, from, to, labels = ""] = ARROW.exec(content) ?? [];
    if (name) {
      const field = name.toLowerCase();
      if (lists.has(field)) remarks.error(`There is a line for "${field}" already.`, line);
      lists.set(field, { list, line });
    } else if (from && to) arrows.push({ from: unquoted(from), to: unquoted(to), labels, line });
    else remarks.error(help, line);
  });
  const states = new Set(arrows.flatMap(({ from, to }) => [from, to]));
  const fields = new Map(
    Array.from(lists, ([field, { list, line }]) => {
      const isName = (name: string): boolean =>
        STATE_FIELDS.includes(field) ? states.has(name) : name === "{";
      return [field, { values: namesIn(list, isName), line }];
    }),
  );
  return { fields, arrows };
}

/** The list may stand in braces, as a set does, unless the opening brace belongs to a name. */
function namesIn(list: string, isName: (name: string) => boolean): string[] {
  const split = (text: string): string[] => (text.match(NAMES) ?? []).map(unquoted);
  const inner = SET.exec(list)?.[1];
  return split(inner === undefined || isName(split(list)[0]!) ? list : inner);
}

/** A slip in the line `accept:` makes a new state, and so a machine that accepts nothing. */
export function warnOfLoneAccepting(
  machine: Frame & { readonly start: readonly string[]; readonly accept: readonly string[] },
  remarks: Remarks,
): void {
  const lone = new Set(loneStates(machine, machine.start));
  const state = machine.accept.find((name) => lone.has(name));
  if (state !== undefined)
    remarks.warn(`The accepting state ${quote(state)} is on no arrow. Check its name.`);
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
  return /^[^\s,:"#/→>{]+$/.test(name) ? name : `"${name.replace(/["\\]/g, "\\$&")}"`;
}
