import { contains, stateSize, type Ellipse } from "./metrics";
import { freeSpot, hasRoom } from "./placement";
import type { StateShape } from "./scene";
import {
  between,
  centreOf,
  direction,
  distance,
  dot,
  grow,
  leftOf,
  minus,
  plus,
  type Box,
  type Point,
} from "./vector";

export const GRID = 20;
/** How far on each side of a state's outline a drag draws a transition. */
export const RIM = { inside: 6, outside: 8 };
const LEAST_GAP = 8;
const PULL = 7;
const STEP = 160;

/** The nearest state whose outline is within `slack` of the point. */
export function stateAt(
  states: readonly StateShape[],
  point: Point,
  slack = 0,
): StateShape | undefined {
  return states
    .filter((state) => contains(state, point, slack))
    .sort((a, b) => distance(a, point) - distance(b, point))[0];
}

/** On each axis: in line with another state if one is near, or else on the grid. */
export function snap(point: Point, others: readonly Point[]): Point {
  const along = (axis: "x" | "y"): number =>
    others.find((other) => Math.abs(other[axis] - point[axis]) <= PULL)?.[axis] ??
    Math.round(point[axis] / GRID) * GRID;
  return { x: along("x"), y: along("y") };
}

function landsOn(moving: readonly Ellipse[], by: Point, others: readonly Ellipse[]): boolean {
  return moving.some((one) => {
    const { x, y } = plus(one, by);
    return others.some(
      (other) =>
        ((x - other.x) / (one.rx + other.rx + LEAST_GAP)) ** 2 +
          ((y - other.y) / (one.ry + other.ry + LEAST_GAP)) ** 2 <
        1,
    );
  });
}

/** The move nearest to `by`, in whole steps of the grid from it, that puts no state on another. */
export function clearMove(
  moving: readonly Ellipse[],
  by: Point,
  others: readonly Ellipse[],
): Point {
  for (let ring = 0; ; ring++) {
    const moves: Point[] = [];
    for (let x = ring; x >= -ring; x--) {
      for (let y = ring; y >= -ring; y--) {
        if (Math.ceil(Math.hypot(x, y)) === ring) moves.push(plus(by, { x, y }, GRID));
      }
    }
    const clear = moves
      .sort((a, b) => distance(a, by) - distance(b, by))
      .find((move) => !landsOn(moving, move, others));
    if (clear) return clear;
  }
}

/** One step, or as many as it takes to get past the states in the way. */
export function clearSteps(
  moving: readonly Ellipse[],
  step: Point,
  others: readonly Ellipse[],
): Point {
  let by = step;
  while (landsOn(moving, by, others)) by = plus(by, step);
  return by;
}

/** The bend, as a layout stores it, that takes the middle of an edge towards the point. */
export function bendTowards(from: Point, to: Point, point: Point): number {
  return dot(minus(point, between(from, to)), leftOf(direction(from, to)));
}

/** The direction of the point from the state, in degrees clockwise from straight up. */
export function angleTowards(state: Point, point: Point): number {
  return ((Math.atan2(point.x - state.x, state.y - point.y) * 180) / Math.PI + 360) % 360;
}

/** Where a new state goes when nobody points: next to the last one, and in sight if there is room. */
export function spotInSight(name: string, sight: Box, states: readonly Ellipse[]): Point {
  const last = states.at(-1);
  if (!last)
    return snap({ x: sight.x + Math.min(sight.width / 4, 180), y: centreOf(sight).y - 40 }, []);
  const inner = grow(sight, -50);
  const wanted = { x: last.x + STEP, y: last.y + 1 };
  const spots: Point[] = [];
  for (let column = -4; column <= 4; column++) {
    for (let row = -3; row <= 3; row++)
      spots.push({ x: last.x + column * STEP, y: last.y + row * 140 });
  }
  const inSight = ({ x, y }: Point): boolean =>
    x >= inner.x && x <= inner.x + inner.width && y >= inner.y && y <= inner.y + inner.height;
  const free = spots
    .filter((spot) => hasRoom({ ...spot, ...stateSize(name) }, states))
    .sort((a, b) => distance(a, wanted) - distance(b, wanted));
  return free.find(inSight) ?? free[0] ?? freeSpot(name, wanted, states);
}
