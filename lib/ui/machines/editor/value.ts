import type { Machine } from "../../../automata/machine";

export interface EditorValue {
  /** May be unfinished. While there is unread text, this is the last version that could be read. */
  readonly machine: Machine;
  /** What was typed in the text view and does not parse yet. */
  readonly unreadText?: string;
}

/** Lists only, since a database hands objects back with their keys in another order. */
function content({ machine, unreadText }: EditorValue): string {
  const { alphabet, states, start, accept, transitions, layout } = machine;
  const positions = layout?.states.map(({ name, x, y }) => [name, x, y]) ?? [];
  const bends = layout?.edges?.map(({ from, to, bend }) => [from, to, bend]) ?? [];
  return JSON.stringify([
    unreadText,
    alphabet,
    states,
    start,
    accept,
    transitions,
    positions,
    bends,
  ]);
}

export function sameValue(a: EditorValue, b: EditorValue): boolean {
  if (a.machine === b.machine) return a.unreadText === b.unreadText;
  return content(a) === content(b);
}
