import {
  ArrowRightToLine,
  CircleDot,
  CopyPlus,
  CornerDownRight,
  Move,
  Pencil,
  RefreshCw,
  RotateCcw,
  RotateCw,
  Spline,
  Trash2,
} from "lucide-react";
import type { ReactNode } from "react";
import type { EdgeShape } from "../../../../drawing/scene";
import { bendStep, connect, resetBend, startRedirecting, startRelabelling } from "./edge-actions";
import { onlyEdge, onlyState } from "./selection";
import {
  allHaveRole,
  copyOfSelection,
  deleteSelection,
  paste,
  startRenaming,
  toggleRole,
} from "./state-actions";
import type { Board } from "./use-board";

export interface Action {
  label: string;
  icon: ReactNode;
  keys?: string;
  pressed?: boolean;
  run: () => void;
}

function stateActions(board: Board): (Action | undefined)[] {
  const name = onlyState(board.selected)?.name;
  const forOne = (action: (name: string) => Action): Action | undefined =>
    name === undefined ? undefined : action(name);
  return [
    forOne((state) => ({
      label: "Rename",
      icon: <Pencil />,
      keys: "Enter",
      run: () => startRenaming(board, state),
    })),
    ...board.editor.sort.marks.map((mark) => ({
      label: mark.name,
      icon: mark.sign ? (
        <span aria-hidden>{mark.sign}</span>
      ) : mark.role === "start" ? (
        <ArrowRightToLine />
      ) : (
        <CircleDot />
      ),
      keys: mark.key,
      pressed: allHaveRole(board, mark.role),
      run: () => toggleRole(board, mark),
    })),
    forOne((state) => ({
      label: "Loop",
      icon: <RefreshCw />,
      keys: "L",
      run: () => connect(board, state, state),
    })),
    {
      label: "Move",
      icon: <Move />,
      keys: "Shift+arrows",
      run() {
        board.setMode({ kind: "pick-place" });
        board.editor.say("Choose the place, or hold Shift and press the arrow keys.");
        board.focus();
      },
    },
    {
      label: "Duplicate",
      icon: <CopyPlus />,
      keys: "Ctrl+D",
      run: () => paste(board, copyOfSelection(board)),
    },
  ];
}

function edgeActions(board: Board, edge: EdgeShape): Action[] {
  const verb = edge.from === edge.to ? "Turn" : "Bend";
  return [
    {
      label: board.editor.sort.label.name,
      icon: <Pencil />,
      keys: "Enter",
      run: () => startRelabelling(board, edge),
    },
    {
      label: "Redirect",
      icon: <CornerDownRight />,
      keys: "R",
      run: () => startRedirecting(board, edge),
    },
    {
      label: `${verb} left`,
      icon: <RotateCcw />,
      keys: "Shift+arrows",
      run: () => bendStep(board, edge, 1),
    },
    {
      label: `${verb} right`,
      icon: <RotateCw />,
      keys: "Shift+arrows",
      run: () => bendStep(board, edge, -1),
    },
    { label: "Reset bend", icon: <Spline />, run: () => resetBend(board, edge) },
  ];
}

/** Everything that can be done to the selection, for the bar and the menu. */
export function selectionActions(board: Board): Action[] {
  const { states, edges } = board.selected;
  if (states.length + edges.length === 0) return [];
  const edge = onlyEdge(board.selected);
  return [
    ...(edge ? edgeActions(board, edge) : states.length > 0 ? stateActions(board) : []),
    { label: "Delete", icon: <Trash2 />, keys: "Delete", run: () => deleteSelection(board) },
  ].filter((action) => action !== undefined);
}
