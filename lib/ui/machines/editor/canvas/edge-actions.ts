import type { Ends } from "../../../../drawing/edges";
import type { EdgeShape } from "../../../../drawing/scene";
import { nextStateName } from "../../../../drawing/state-edits";
import { redirectEdge, setBend } from "../../../../drawing/transition-edits";
import type { Point } from "../../../../drawing/vector";
import { onlyState } from "./selection";
import { placeFor } from "./state-actions";
import type { Board } from "./use-board";

const BEND_STEP = 20;
const TURN_STEP = 45;

export function startTransition(board: Board, from = onlyState(board.selected)?.name): void {
  board.focus();
  if (board.scene.states.length === 0) {
    board.editor.notify({
      tone: "info",
      title: "Add a state first: a transition joins two states.",
    });
  } else if (from === undefined) {
    board.setMode({ kind: "pick-source" });
    board.editor.say("Choose the state to start from, with the arrow keys and Enter.");
  } else {
    board.select([from]);
    board.setMode({ kind: "pick-target", from });
    board.editor.say(
      `From ${from}. Choose the target with the arrow keys and Enter, or N for a new state.`,
    );
  }
}

export function startRedirecting(board: Board, { from, to }: Ends): void {
  board.focus();
  board.moveCursor(to);
  board.setMode({ kind: "pick-target", from, redirect: { from, to } });
  board.editor.say("Choose the new target with the arrow keys and Enter.");
}

/** The keyboard's cursor comes back from the target, so that the next key acts on the source. */
function label(board: Board, from: string, to: string, newStateAt?: Point): void {
  board.select([from]);
  board.setMode({ kind: "label", from, to, adding: true, newStateAt });
}

export function connect(board: Board, from: string, to: string, redirect?: Ends): void {
  if (!redirect) return label(board, from, to);
  board.edit(
    (now, sort) => redirectEdge(now, redirect, to, sort),
    `The transition now leads to ${to}.`,
  );
  board.select([{ from, to }]);
}

export function connectToNewState(board: Board, from: string, point?: Point): void {
  const to = nextStateName(board.editor.machine);
  label(board, from, to, placeFor(board, to, point));
}

export function startRelabelling(board: Board, { from, to }: Ends): void {
  board.setMode({ kind: "label", from, to, adding: false });
}

/** One step to the edge's own left or right; for a loop, one step round its state. */
export function bendStep(board: Board, edge: EdgeShape, sign: 1 | -1): void {
  const bend =
    edge.from === edge.to
      ? (edge.bend - sign * TURN_STEP + 360) % 360
      : edge.bend + sign * BEND_STEP;
  board.edit(
    (now, sort) => setBend(now, edge, bend, sort),
    `Bent it to its ${sign > 0 ? "left" : "right"}.`,
  );
}

export function resetBend(board: Board, edge: Ends): void {
  board.edit(
    (now, sort) => setBend(now, edge, undefined, sort),
    "The arrow finds its own way again.",
  );
}
