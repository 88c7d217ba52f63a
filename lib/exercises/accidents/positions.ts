import { GRID } from "../../drawing/pointing";
import type { Point } from "../../drawing/vector";

/** What one distance across or down says, until the class says more. */
const AXIS_BITS = { editors: 0.1, inLine: 0.4, repeated: 0.7, chosen: 2, offGrid: 2 };
/** The steps by which the editor places a state when nobody points. */
const EDITOR_STEPS = [
  { x: 160, y: 140 },
  { x: 140, y: 120 },
];

export function offsetBetween(from: Point, to: Point): string {
  return `${Math.round(to.x - from.x)},${Math.round(to.y - from.y)}`;
}

function isSpacedBy(step: Point, points: readonly Point[]): boolean {
  return points.every(
    ({ x, y }) => (x - points[0]!.x) % step.x === 0 && (y - points[0]!.y) % step.y === 0,
  );
}

/** The editor snaps to the grid, and the automatic layout does not. */
export const isOnGrid = (points: readonly Point[]): boolean =>
  isSpacedBy({ x: GRID, y: GRID }, points);

const isByEditor = (points: readonly Point[]): boolean =>
  EDITOR_STEPS.some((step) => isSpacedBy(step, points));

export type Manner = "undrawn" | "by the editor" | "on the grid" | "off the grid";

export function mannerOf(points: readonly Point[]): Manner {
  if (points.length < 2) return "undrawn";
  if (isByEditor(points)) return "by the editor";
  return isOnGrid(points) ? "on the grid" : "off the grid";
}

/** The way from one state to the next along one axis. */
export interface Stride {
  readonly axis: "x" | "y";
  /** In pixels. */
  readonly length: number;
  /** How unlikely another student is to choose about that length. */
  readonly bits: number;
  /** What its exact length adds, off the grid. */
  readonly fineBits: number;
}

export const squaresBetween = (length: number, other: number): number =>
  Math.round(Math.abs(length - other) / GRID);

/** From each of these states to the next. Nothing where the site may have placed the two. */
export function stridesAlong(chain: readonly Point[], all: readonly Point[]): Stride[][] {
  const isInLine = (one: Point): boolean =>
    all.some((other) => other !== one && (other.x === one.x || other.y === one.y));
  if (isByEditor(chain)) return chain.slice(1).map(() => []);
  const lengths = new Set<string>();
  return chain.slice(1).map((to, at) => {
    const from = chain[at]!;
    const span = { x: Math.abs(to.x - from.x), y: Math.abs(to.y - from.y) };
    // A hand lines states up only on the grid. This knows a layout even after later edits.
    if (!isOnGrid([from, to]) && isInLine(from) && isInLine(to)) return [];
    return (["x", "y"] as const).map((axis) => {
      // Even spacing and symmetry are one choice, however often it is made.
      const isRepeated = lengths.has(axis + span[axis]);
      lengths.add(axis + span[axis]);
      const isLinedUp = chain.slice(0, at + 1).some((one) => one[axis] === to[axis]);
      const sort = isLinedUp ? "inLine" : isRepeated ? "repeated" : "chosen";
      return {
        axis,
        length: to[axis] - from[axis],
        bits: AXIS_BITS[isByEditor([from, to]) ? "editors" : sort],
        fineBits: sort === "chosen" && span[axis] % GRID !== 0 ? AXIS_BITS.offGrid : 0,
      };
    });
  });
}
