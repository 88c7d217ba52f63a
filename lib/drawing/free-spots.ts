import { loopArrow, pointOn, startArrow, tangentOn, type Arrow, type Curve } from "./arrow";
import type { InkMap } from "./ink-map";
import { LINE_HEIGHT, linesWidth, type Ellipse } from "./metrics";
import { boxAround, grow, leftOf, plus, type Box } from "./vector";

const LABEL_GAP = 5;
const LABEL_HEIGHT = LINE_HEIGHT - 2;
const SHOULDER = 27;
const LABEL_STOPS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];
const LOOP_SIDES = [0, 180, 90, 270, 45, 315, 135, 225];
const START_SIDES = [270, 305, 235, 0, 180, 90];

/** The choice of least cost, where each step down the list costs `reluctance` more. */
function cheapest<T>(choices: readonly T[], reluctance: number, cost: (choice: T) => number): T {
  let best = { index: 0, total: Infinity };
  for (const [index, choice] of choices.entries()) {
    if (index * reluctance >= best.total) break;
    const total = index * reluctance + cost(choice);
    if (total < best.total) best = { index, total };
  }
  return choices[best.index] as T;
}

/** A box for the text that just clears the curve at `t`, on its left (1) or right (-1). */
function beside(curve: Curve, t: number, side: number, lines: readonly string[]): Box {
  const width = linesWidth(lines);
  const height = LABEL_HEIGHT + (lines.length - 1) * LINE_HEIGHT;
  const normal = leftOf(tangentOn(curve, t));
  const reach = (Math.abs(normal.x) * width + Math.abs(normal.y) * height) / 2 + LABEL_GAP;
  return boxAround(plus(pointOn(curve, t), normal, side * reach), width, height);
}

/** Ink under a label is bad; ink close to it makes the reader doubt whose label it is. */
function labelCost(box: Box, ink: InkMap): number {
  return 4 * ink.inBox(box) + ink.inBox(grow(box, 7)) / 2;
}

/** Prefers the middle of the edge, on the outside of a bend or above a straight line. */
export function edgeLabel(curve: Curve, bend: number, lines: readonly string[], ink: InkMap): Box {
  const outside = Math.sign(bend) || (curve[3].x >= curve[0].x ? 1 : -1);
  const spots = LABEL_STOPS.flatMap((t) => [
    { t, side: outside },
    { t, side: -outside },
  ]);
  const { t, side } = cheapest(spots, 7, (spot) =>
    labelCost(beside(curve, spot.t, spot.side, lines), ink),
  );
  return beside(curve, t, side, lines);
}

/** Beyond the top of the loop, or else on either shoulder, reaching away from the state. */
export function loopLabel(curve: Curve, lines: readonly string[], ink: InkMap): Box {
  const top = beside(curve, 0.5, 1, lines);
  const along = tangentOn(curve, 0.5);
  const shoulder = (side: number): Box => {
    const moved = plus(plus(top, along, side * SHOULDER), leftOf(along), -SHOULDER);
    return { ...top, ...moved };
  };
  const sideways = Math.abs(along.y) > 0.9;
  return cheapest(sideways ? [top, shoulder(1), shoulder(-1)] : [top], 30, (box) =>
    labelCost(box, ink),
  );
}

/** The probes keep clear of the state's own ink, which would count against sides at random. */
function loopCost(curve: Curve, ink: InkMap): number {
  const along = tangentOn(curve, 0.5);
  const probe = (inwards: number, aside: number, size: number): number => {
    const centre = plus(plus(pointOn(curve, 0.5), leftOf(along), -inwards), along, aside);
    return ink.inBox(boxAround(centre, size, size));
  };
  return 6 * probe(8, 0, 28) + 3 * (probe(20, 21, 14) + probe(20, -21, 14));
}

export function freeLoopSide(state: Ellipse, lines: readonly string[], ink: InkMap): number {
  return cheapest(LOOP_SIDES, 4, (degrees) => {
    const { curve } = loopArrow(state, degrees);
    return loopCost(curve, ink) + labelCost(loopLabel(curve, lines, ink), ink);
  });
}

export function freeStartArrow(state: Ellipse, ink: InkMap): Arrow {
  const side = cheapest(START_SIDES, 10, (degrees) => {
    const { curve } = startArrow(state, degrees);
    return ink.inBox(boxAround(curve[0], 14, 14)) + ink.inBox(boxAround(curve[2], 14, 14));
  });
  return startArrow(state, side);
}
