import { useRef } from "react";
import { distance, type Point } from "../../../../drawing/vector";
import {
  connect,
  connectToNewState,
  startRedirecting,
  startRelabelling,
  startTransition,
} from "./edge-actions";
import type { Pointer, Target } from "./gesture";
import { toggled, type Item } from "./selection";
import { newState, placeSelection, startRenaming } from "./state-actions";
import { SELECTING, type Board } from "./use-board";

const DOUBLE_TAP_MS = 400;
const DOUBLE_TAP_PIXELS = 20;

/** Answers the question that the mode asks, with a state or a bare point. */
export function pick(board: Board, state: string | undefined, point?: Point): void {
  const { mode } = board;
  if (mode.kind === "pick-place" && point) placeSelection(board, point);
  else if (mode.kind === "pick-source" && state !== undefined) startTransition(board, state);
  else if (mode.kind !== "pick-target") board.setMode(SELECTING);
  else if (state !== undefined) connect(board, mode.from, state, mode.redirect);
  else if (mode.redirect) board.setMode(SELECTING);
  else connectToNewState(board, mode.from, point);
}

export function openItem(board: Board, item: Item): void {
  board.select([item]);
  if (typeof item === "string") startRenaming(board, item);
  else startRelabelling(board, item);
}

/** Clicks and taps. Double ones are timed here, since phones do not all report them. */
export function useTapGesture(
  board: Board,
): (target: Target, pointer: Pointer, time: number) => void {
  const last = useRef<{ screen: Point; time: number }>(undefined);
  return (target, { at, screen, extending }, time) => {
    const before = last.current;
    last.current = undefined;
    const state = "state" in target ? target.state.name : undefined;
    const item = "edge" in target ? target.edge : state;
    if (board.mode.kind.startsWith("pick")) return pick(board, state, at);
    if (target.kind === "knob") return startTransition(board, state);
    if (target.kind === "tip") return startRedirecting(board, target.edge);
    if (item !== undefined && (extending || board.several)) {
      return board.select(toggled(board.selection, item), item);
    }

    if (
      before &&
      time - before.time < DOUBLE_TAP_MS &&
      distance(before.screen, screen) < DOUBLE_TAP_PIXELS
    ) {
      return item === undefined ? newState(board, at) : openItem(board, item);
    }
    last.current = { screen, time };
    board.select(item === undefined ? [] : [item]);
  };
}
