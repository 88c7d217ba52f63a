import { useState } from "react";
import { boxOf } from "../../../../drawing/metrics";
import { enclose, overlap, type Box } from "../../../../drawing/vector";
import { counted } from "../../../../text/wording";
import type { Drag, Pointer } from "./gesture";
import { namesOf } from "./selection";
import type { Board } from "./use-board";

/** Draws a box that adds the states it touches to the selection. */
export function useBoxGesture(board: Board): { box?: Box; start: (press: Pointer) => Drag } {
  const [box, setBox] = useState<Box>();
  return {
    box,
    start: (press) => ({
      move: ({ at }) => setBox(enclose([press.at, at])),
      drop({ at }) {
        const drawn = enclose([press.at, at]);
        const touched = board.scene.states.filter((state) => overlap(boxOf(state), drawn));
        const names = [
          ...new Set([...namesOf(board.selected), ...touched.map(({ name }) => name)]),
        ];
        board.select(names);
        board.editor.say(`Selected ${counted(names.length, "state")}.`);
      },
      clear: () => setBox(undefined),
    }),
  };
}
