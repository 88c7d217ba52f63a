import { useState } from "react";

import { angleTowards, bendTowards } from "../../../../drawing/pointing";
import { redrawEdges, type EdgeShape } from "../../../../drawing/scene";
import { setBend } from "../../../../drawing/transition-edits";
import type { Drag, Pointer, Preview } from "./gesture";
import type { Board } from "./use-board";

const STRAIGHT_WITHIN = 8;
const LOOP_STEP = 15;

/** Drags an edge into an arc, or a loop round its state. */
export function useBendGesture(board: Board): {
  preview?: Preview;
  start: (edge: EdgeShape, press: Pointer) => Drag;
} {
  const [preview, setPreview] = useState<Preview>();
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
        move(pointer) {
          const { machine, notation, sort } = board.editor;
          const bent = setBend(machine, edge, bendAt(pointer), sort);
          const isHeld = (p: string, q: string): boolean => p === edge.from && q === edge.to;
          setPreview({ scene: redrawEdges(board.scene, bent, isHeld, notation, sort) });
        },
        drop: (pointer) =>
          board.edit((now, sort) => setBend(now, edge, bendAt(pointer), sort), "Bent."),
        clear: () => setPreview(undefined),
      };
    },
  };
}
