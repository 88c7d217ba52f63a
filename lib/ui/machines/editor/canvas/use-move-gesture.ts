import { useState } from "react";

import { clearMove, snap } from "../../../../drawing/pointing";
import { redrawEdges, type StateShape } from "../../../../drawing/scene";
import { moveStates } from "../../../../drawing/state-edits";
import { minus, plus, type Point } from "../../../../drawing/vector";
import type { Drag, Pointer, Preview } from "./gesture";
import { namesOf } from "./selection";
import type { Board } from "./use-board";

/** Drags a state, and the rest of the selection with it. */
export function useMoveGesture(board: Board): {
  preview?: Preview;
  start: (state: StateShape, press: Pointer) => Drag;
} {
  const [preview, setPreview] = useState<Preview>();
  return {
    preview,
    start(state, press) {
      const together = board.selected.states.includes(state);
      const names = together ? namesOf(board.selected) : [state.name];
      if (!together) board.select(names);
      const moving = new Set(names);
      const stretched = (from: string, to: string): boolean => moving.has(from) !== moving.has(to);
      const still = board.scene.states.filter(({ name }) => !moving.has(name));
      // Its own first place is a guide too, so that a straight drag stays straight.
      const guides = [...still, state];
      const offset = ({ at, alt }: Pointer): Point => {
        const centre = plus(state, minus(at, press.at));
        return minus(board.snapping && !alt ? snap(centre, guides) : centre, state);
      };
      return {
        move(pointer) {
          const { machine, notation, sort } = board.editor;
          const by = offset(pointer);
          const scene = redrawEdges(
            board.scene,
            moveStates(machine, names, by, sort),
            stretched,
            notation,
            sort,
          );
          setPreview({ scene, shift: { names: moving, by } });
        },
        drop(pointer) {
          const by = clearMove(together ? board.selected.states : [state], offset(pointer), still);
          board.edit((now, sort) => moveStates(now, names, by, sort), "Moved.");
        },
        clear: () => setPreview(undefined),
      };
    },
  };
}
