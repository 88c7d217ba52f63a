import { useState } from "react";
import type { Machine } from "../../../automata/machine";
import { angleTowards, bendTowards } from "../../../drawing/pointing";
import type { EdgeShape } from "../../../drawing/scene";
import { setBend } from "../../../drawing/transition-edits";
import type { Drag, Pointer } from "./gesture";
import type { Board } from "./use-board";

const STRAIGHT_WITHIN = 8;
const LOOP_STEP = 15;

/** Drags an edge into an arc, or a loop round its state. */
export function useBendGesture(board: Board): {
  preview?: Machine;
  start: (edge: EdgeShape, press: Pointer) => Drag;
} {
  const [preview, setPreview] = useState<Machine>();
  return {
    preview,
    start(edge, press) {
      board.select([edge]);
      const [from, to] = [edge.from, edge.to].map((name) =>
        board.scene.states.find((state) => state.name === name),
      );
      const bendAt = ({ at, alt }: Pointer): number => {
        if (!from || !to) return edge.bend;
        const snapping = board.snapping && !alt;
        if (from === to) {
          const angle = angleTowards(from, at);
          return snapping ? Math.round(angle / LOOP_STEP) * LOOP_STEP : angle;
        }
        const bend = edge.bend + bendTowards(from, to, at) - bendTowards(from, to, press.at);
        return snapping && Math.abs(bend) < STRAIGHT_WITHIN ? 0 : bend;
      };
      return {
        move: (pointer) => setPreview(setBend(board.editor.machine, edge, bendAt(pointer))),
        drop: (pointer) => board.edit((now) => setBend(now, edge, bendAt(pointer)), "Bent."),
        clear: () => setPreview(undefined),
      };
    },
  };
}
