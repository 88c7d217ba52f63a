import type { Machine } from "../../../automata/machine";
import { dataKey, type Drawing } from "../../../drawing/sort";

export interface EditorValue<D = Machine> {
  /** May be unfinished. While there is unread text, this is the last version that could be read. */
  readonly machine: D;
  /** What was typed in the text view and does not parse yet. */
  readonly unreadText?: string;
}

/** A layout that is absent and one that is empty are the same. */
function content({ machine, unreadText }: EditorValue<Drawing>): string {
  const { layout, ...rest } = machine;
  const positions = layout?.states.map(({ name, x, y }) => [name, x, y]) ?? [];
  const bends = layout?.edges?.map(({ from, to, bend }) => [from, to, bend]) ?? [];
  return dataKey([unreadText, rest, positions, bends]);
}

export function sameValue(a: EditorValue<Drawing>, b: EditorValue<Drawing>): boolean {
  if (a.machine === b.machine) return a.unreadText === b.unreadText;
  return content(a) === content(b);
}
