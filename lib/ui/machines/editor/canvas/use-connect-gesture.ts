import { useState } from "react";
import type { Ends } from "../../../../drawing/edges";
import { stateAt } from "../../../../drawing/pointing";
import type { Point } from "../../../../drawing/vector";
import { shows } from "../../../../drawing/viewport";
import { connect, connectToNewState } from "./edge-actions";
import type { Drag } from "./gesture";
import type { Board } from "./use-board";

/** An arrow that is not a transition yet. It leads to a state, or to a bare point. */
export interface Sketch {
  readonly from: string;
  readonly to: string | Point;
}

const CATCH_WITHIN = 22;

/** Drags a transition out to a state, back to its own for a loop, or to a free spot for a new one. */
export function useConnectGesture(board: Board): {
  sketch?: Sketch;
  start: (from: string, redirect?: Ends) => Drag;
} {
  const [sketch, setSketch] = useState<Sketch>();
  const target = (at: Point): string | Point =>
    stateAt(board.scene.states, at, CATCH_WITHIN)?.name ?? at;
  return {
    sketch,
    start(from, redirect) {
      if (!redirect) board.select([from]);
      return {
        move: ({ at }) => setSketch({ from, to: target(at) }),
        drop({ at }) {
          const to = target(at);
          const { view, size } = board.viewport;
          if (typeof to === "string") connect(board, from, to, redirect);
          else if (!redirect && size && shows(view, { ...to, width: 0, height: 0 }, size)) {
            connectToNewState(board, from, to);
          }
        },
        clear: () => setSketch(undefined),
      };
    },
  };
}
