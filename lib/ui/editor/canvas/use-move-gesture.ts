import { useState } from "react";
import type { Machine } from "../../../automata/machine";
import { snap } from "../../../drawing/pointing";
import type { StateShape } from "../../../drawing/scene";
import { moveStates } from "../../../drawing/state-edits";
import { minus, plus, type Point } from "../../../drawing/vector";
import type { Drag, Pointer } from "./gesture";
import { namesOf } from "./selection";
import type { Board } from "./use-board";

/** Drags a state, and the rest of the selection with it. */
export function useMoveGesture(board: Board): {
  preview?: Machine;
  start: (state: StateShape, press: Pointer) => Drag;
} {
  const [preview, setPreview] = useState<Machine>();
  return {
    preview,
    start(state, press) {
      const together = board.selected.states.includes(state);
      const names = together ? namesOf(board.selected) : [state.name];
      if (!together) board.select(names);
      const still = board.scene.states.filter(({ name }) => !names.includes(name));
      const offset = ({ at, alt }: Pointer): Point => {
        const centre = plus(state, minus(at, press.at));
        return minus(board.snapping && !alt ? snap(centre, still) : centre, state);
      };
      return {
        move: (pointer) => setPreview(moveStates(board.editor.machine, names, offset(pointer))),
        drop: (pointer) => board.edit((now) => moveStates(now, names, offset(pointer)), "Moved."),
        clear: () => setPreview(undefined),
      };
    },
  };
}
