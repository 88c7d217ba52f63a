import type { Layout } from "../../automata/machine";
import { GRID } from "../../drawing/pointing";
import type { Point } from "../../drawing/vector";
import type { Trait } from "../contract";

const BITS = { inLine: 3, onGrid: 8, free: 10 };
/** The steps by which the editor places a state when nobody points. */
const EDITOR_STEPS = [
  { x: 160, y: 140 },
  { x: 140, y: 120 },
];

export function offsetBetween(from: Point, to: Point): string {
  return `${Math.round(to.x - from.x)},${Math.round(to.y - from.y)}`;
}

export interface Placed {
  readonly name: string;
  /** The state from which it is first reached. */
  readonly parent: string;
  /** The same for the corresponding state of another machine. */
  readonly path: string;
}

/** Where each state lies from its parent, which moving the whole drawing does not change. */
export function positionTraits(layout: Layout | undefined, states: readonly Placed[]): Trait[] {
  const all = layout?.states ?? [];
  const at = new Map(all.map((state) => [state.name, state]));
  const isInLine = (one: Point): boolean =>
    all.some((other) => other !== one && (other.x === one.x || other.y === one.y));
  const lengths = new Set<string>();
  return states.flatMap(({ name, parent, path }): Trait[] => {
    const [from, to] = [at.get(parent), at.get(name)];
    if (!from || !to) return [];
    const [x, y] = [Math.round(Math.abs(to.x - from.x)), Math.round(Math.abs(to.y - from.y))];
    if (EDITOR_STEPS.some((step) => x % step.x === 0 && y % step.y === 0)) return [];
    // A hand lines states up only on the grid. This knows a layout even after later edits.
    const onGrid = x % GRID === 0 && y % GRID === 0;
    if (!onGrid && isInLine(from) && isInLine(to)) return [];
    // Even spacing and symmetry are one choice, however often it is made.
    if (lengths.has(`${x},${y}`)) return [];
    lengths.add(`${x},${y}`);
    const bits = x === 0 || y === 0 ? BITS.inLine : onGrid ? BITS.onGrid : BITS.free;
    return [{ sort: "position", slot: path, value: offsetBetween(from, to), bits, shown: name }];
  });
}
