import type { Machine } from "../automata/machine";
import { textWidth } from "./metrics";
import { hasRoom } from "./placement";
import type { Scene } from "./scene";

const STRETCHES = [1, 1.15, 1.3, 1.5, 1.75, 2];
/** Labels lie across a vertical edge, so it needs less length than a level one. */
const SHRINKS = [0.8, 1];
const WIDE_LABEL = textWidth("0,1");

/**
 * The same picture running down the page instead of across it, for a narrow screen. Returns nothing
 * if the states, which stay level, would then touch.
 */
export function turned(machine: Machine, scene: Scene): Machine | undefined {
  const least = scene.edges.some(({ label }) => label.width > WIDE_LABEL) ? 1 : 0;
  for (const stretch of STRETCHES.slice(least)) {
    for (const shrink of SHRINKS) {
      const shapes = scene.states.map((state) => ({
        ...state,
        x: state.y * stretch,
        y: state.x * shrink,
      }));
      if (!shapes.every((shape, at) => hasRoom(shape, shapes.slice(0, at)))) continue;
      const edges = machine.layout?.edges
        ?.filter(({ from, to }) => from !== to)
        .map((edge) => ({ ...edge, bend: -edge.bend }));
      return {
        ...machine,
        layout: { states: shapes.map(({ name, x, y }) => ({ name, x, y })), edges },
      };
    }
  }
  return undefined;
}
