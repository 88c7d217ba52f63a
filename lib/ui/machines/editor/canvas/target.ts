import { contains } from "../../../../drawing/metrics";
import { RIM, stateAt } from "../../../../drawing/pointing";
import type { Point } from "../../../../drawing/vector";
import type { Target } from "./gesture";
import { onlyEdge } from "./selection";
import type { Board } from "./use-board";

/** On the screen, a state that is smaller than this has no room for a finger inside its rim. */
const LEAST_TOUCH_RADIUS = 18;

/** What a press on the element means. A finger may miss a state by `slack` pixels. */
export function targetOf(board: Board, element: EventTarget, at: Point, slack: number): Target {
  const { scene, selected, viewport } = board;
  const { scale } = viewport.view;
  const { part, index } = (element as HTMLElement).dataset;
  const tipped = part === "tip" && onlyEdge(selected);
  if (tipped) return { kind: "tip", edge: tipped };
  const [knobbed, edge] = [scene.states[Number(index)], scene.edges[Number(index)]];
  if (!stateAt(scene.states, at)) {
    if (part === "knob" && knobbed) return { kind: "knob", state: knobbed };
    if (part === "label" && edge) return { kind: "edge", edge };
  }
  const state = stateAt(scene.states, at, Math.max(RIM.outside, slack / scale));
  if (!state) return part === "line" && edge ? { kind: "edge", edge } : { kind: "background" };
  const cramped = slack > 0 && state.ry * scale < LEAST_TOUCH_RADIUS;
  return { kind: cramped || contains(state, at, -RIM.inside) ? "state" : "rim", state };
}
