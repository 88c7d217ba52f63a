import type { Machine } from "../automata/machine";
import type { SolutionStep } from "./contract";

const MOST_STATES_DRAWN = 40;
const MOST_ROWS = 300;

/** A step with its picture, unless that would be too large to read. */
export function pictured(text: string, machine: Machine): SolutionStep {
  return machine.states.length <= MOST_STATES_DRAWN ? { text, machine } : { text };
}

/** A step with its table, cut short if it is very long. */
export function tabled(text: string, head: readonly string[], rows: string[][]): SolutionStep {
  if (rows.length <= MOST_ROWS) return { text, table: { head, rows } };
  const cut = `The first ${MOST_ROWS} of the ${rows.length} rows are shown.`;
  return { text: `${text} ${cut}`, table: { head, rows: rows.slice(0, MOST_ROWS) } };
}

/** A row's name as textbooks mark it. */
export function marked(name: string, start: boolean, accepting: boolean): string {
  return [start && "→", accepting && "*", name].filter(Boolean).join(" ");
}
