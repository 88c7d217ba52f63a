import type { KeyboardEvent } from "react";
import { clearSteps, GRID } from "../../../../drawing/pointing";
import { direction, dot, leftOf, plus, type Point } from "../../../../drawing/vector";
import { bendStep, connect, startRedirecting, startTransition } from "./edge-actions";
import { nextEdge, nextState, onlyEdge, onlyState, toggled } from "./selection";
import {
  copyOfSelection,
  deleteSelection,
  moveSelection,
  newState,
  paste,
  selectAll,
  toggleRole,
} from "./state-actions";
import { SELECTING, type Board } from "./use-board";
import { openItem, pick } from "./use-tap-gesture";

export const ZOOM_STEP = 1.25;

const ARROWS: Partial<Record<string, Point & { word: string }>> = {
  ArrowLeft: { x: -1, y: 0, word: "left" },
  ArrowRight: { x: 1, y: 0, word: "right" },
  ArrowUp: { x: 0, y: -1, word: "up" },
  ArrowDown: { x: 0, y: 1, word: "down" },
};

function nudge(board: Board, arrow: Point & { word: string }): void {
  const edge = onlyEdge(board.selected);
  if (edge) {
    const push = dot(arrow, leftOf(direction(edge.curve[0], edge.curve[3])));
    const side = edge.from === edge.to || Math.abs(push) < 0.1 ? -arrow.x - arrow.y : push;
    bendStep(board, edge, side > 0 ? 1 : -1);
  } else if (board.selected.states.length > 0) {
    moveSelection(board, plus({ x: 0, y: 0 }, arrow, GRID), ` ${arrow.word}`, clearSteps);
  }
}

function walk(board: Board, arrow: Point, keepSelection: boolean): void {
  const picking = board.mode !== SELECTING;
  const next = arrow.y === 0 || picking ? nextState : nextEdge;
  const item = next(board.scene, board.cursor, arrow.x + arrow.y > 0 ? 1 : -1);
  if (item === undefined) return;
  if (!picking && !keepSelection && !board.several) board.select([item]);
  board.moveCursor(item);
}

function pickingKeys(board: Board): Partial<Record<string, () => void>> {
  const choose = (): void => {
    if (typeof board.cursor === "string") pick(board, board.cursor);
  };
  return {
    enter: choose,
    " ": choose,
    n: () => pick(board, undefined),
    escape() {
      board.select(board.selection);
      board.setMode(SELECTING);
      board.editor.say("Cancelled.");
    },
  };
}

function selectingKeys(board: Board): Partial<Record<string, () => void>> {
  const { cursor, viewport } = board;
  const [state, edge] = [onlyState(board.selected), onlyEdge(board.selected)];
  const open = (): void => {
    if (cursor !== undefined) openItem(board, cursor);
  };
  return {
    n: () => newState(board),
    t: () => startTransition(board, edge?.from),
    l: () => state && connect(board, state.name, state.name),
    r: () => edge && startRedirecting(board, edge),
    ...Object.fromEntries(
      board.editor.sort.marks.map((mark) => [
        mark.key.toLowerCase(),
        () => toggleRole(board, mark),
      ]),
    ),
    f: viewport.fit,
    "+": () => viewport.zoom(ZOOM_STEP),
    "=": () => viewport.zoom(ZOOM_STEP),
    "-": () => viewport.zoom(1 / ZOOM_STEP),
    " ": () => cursor !== undefined && board.select(toggled(board.selection, cursor), cursor),
    enter: open,
    f2: open,
    delete: () => deleteSelection(board),
    backspace: () => deleteSelection(board),
    escape: () => board.select([], cursor),
  };
}

function controlKeys(board: Board): Partial<Record<string, () => void>> {
  return { a: () => selectAll(board), d: () => paste(board, copyOfSelection(board)) };
}

/** The keys work only while the diagram has the focus, so they never get in a screen reader's way. */
export function handleKey(board: Board, event: KeyboardEvent): void {
  if (event.altKey) return;
  const control = event.ctrlKey || event.metaKey;
  const arrow = ARROWS[event.key];
  const keys = control ? controlKeys : board.mode === SELECTING ? selectingKeys : pickingKeys;
  const action = arrow
    ? () => (event.shiftKey ? nudge(board, arrow) : walk(board, arrow, control))
    : keys(board)[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  action();
}
