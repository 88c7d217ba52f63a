import { arc, pointsOn } from "./arrow";
import { contains, type Ellipse } from "./metrics";
import { direction, distance, leftOf } from "./vector";

const CLEARANCE = 9;
/** How far two opposite edges bend apart. */
export const PAIR_BEND = 18;
const BENDS = [0, ...[20, 36, 52, 70, 90, 115, 145].flatMap((detour) => [detour, -detour])];

/** How many of the states an arc runs through or grazes. */
export function statesHit(
  from: Ellipse,
  to: Ellipse,
  bend: number,
  states: readonly Ellipse[],
): number {
  const along = direction(from, to);
  const side = leftOf(along);
  const length = distance(from, to);
  let points;
  let hits = 0;
  for (const state of states) {
    const x = state.x - from.x;
    const y = state.y - from.y;
    const ahead = x * along.x + y * along.y;
    const aside = x * side.x + y * side.y;
    const reach = state.rx + CLEARANCE;
    if (ahead < -reach || ahead > length + reach || state === from || state === to) continue;
    if (aside < Math.min(0, bend) - reach || aside > Math.max(0, bend) + reach) continue;
    points ??= pointsOn(arc(from, to, bend), 16);
    if (points.some((point) => contains(state, point, CLEARANCE))) hits++;
  }
  return hits;
}

/**
 * The bends worth trying, gentlest first. `opposite` is the bend of the edge that runs the other
 * way, or `"later"` if that has yet to be chosen; the two must not lie on each other.
 */
export function bendChoices(opposite: number | "later" | undefined): readonly number[] {
  if (opposite === undefined) return BENDS;
  if (opposite === "later") return [PAIR_BEND, ...BENDS.filter((bend) => bend >= 2 * PAIR_BEND)];
  const mirrored = Math.abs(opposite) <= 2 * PAIR_BEND ? [opposite] : [];
  return [...mirrored, ...BENDS].filter((bend) => Math.abs(bend + opposite) >= 2 * PAIR_BEND);
}

/** The gentlest bend that goes round the other states, or else the one that hits fewest. */
export function chooseBend(
  from: Ellipse,
  to: Ellipse,
  opposite: number | "later" | undefined,
  states: readonly Ellipse[],
): number {
  let best = { bend: 0, hits: Infinity };
  for (const bend of bendChoices(opposite)) {
    const hits = statesHit(from, to, bend, states);
    if (hits < best.hits) best = { bend, hits };
    if (hits === 0) break;
  }
  return best.bend;
}
