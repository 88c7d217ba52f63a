import type { Notation } from "../automata/notation";
import { pointsOn } from "./arrow";
import { hasRoom } from "./placement";
import { buildScene, type Scene } from "./scene";
import { FINITE, type Drawing, type SortOf } from "./sort";
import { boxAround, overlap } from "./vector";

/** How much to stretch it across and along. Labels lie across an upright edge, so it may be shorter. */
const SCALES = [1, 1.15, 1.3, 1.5, 1.75].flatMap((across) => [
  { across, along: 0.8 },
  { across, along: 1 },
]);

function struckLabels({ edges }: Scene): number {
  const ink = edges.flatMap(({ curve }) => pointsOn(curve, 6).map((at) => boxAround(at, 2, 2)));
  return edges.filter(({ label }) => ink.some((spot) => overlap(spot, label))).length;
}

/**
 * The same picture running down the page instead of across it, for a narrow screen. Names and
 * labels stay level, so it is spread until they have room. Returns nothing if it is no narrower.
 */
export function turned<D extends Drawing>(
  machine: D,
  scene: Scene,
  notation?: Notation,
  ...[sort = FINITE]: SortOf<D>
): Scene | undefined {
  const edges = machine.layout?.edges
    ?.filter(({ from, to }) => from !== to)
    .map((edge) => ({ ...edge, bend: -edge.bend }));
  const tolerated = struckLabels(scene);
  for (const { across, along } of SCALES) {
    const states = scene.states.map((state) => ({
      ...state,
      x: state.y * across,
      y: state.x * along,
    }));
    if (!states.every((state, at) => hasRoom(state, states.slice(0, at)))) continue;
    const upright = buildScene({ ...machine, layout: { states, edges } }, notation, sort);
    if (upright.bounds.width > 0.85 * scene.bounds.width) break;
    if (struckLabels(upright) <= tolerated) return upright;
  }
  return undefined;
}
