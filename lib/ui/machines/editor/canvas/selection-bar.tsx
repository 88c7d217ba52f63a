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
import { Button } from "../../../primitives/button";
import styles from "./diagram-view.module.css";
import { bendStep, connect, resetBend, startRedirecting, startRelabelling } from "./edge-actions";
import { onlyEdge, onlyState } from "./selection";
import {
  allHaveRole,
  copyOfSelection,
  deleteSelection,
  describeSelection,
  paste,
  startRenaming,
  toggleRole,
} from "./state-actions";
import type { Board } from "./use-board";

interface Action {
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

/** Everything that can be done to the selection, as buttons: nothing needs a drag or a shortcut. */
export function SelectionBar({ board }: { board: Board }): ReactNode {
  const { states, edges } = board.selected;
  if (states.length + edges.length === 0) {
    return (
      <div className={styles.bar}>
        <p className={styles.hint}>
          <span className={styles.forMouse}>
            Double-click to add a state. Drag from a state’s rim to draw a transition. Click
            anything to change it.
          </span>
          <span className={styles.forTouch}>
            Double-tap to add a state. Tap a state, then its arrow and another state, to draw a
            transition.
          </span>
        </p>
      </div>
    );
  }
  const edge = onlyEdge(board.selected);
  const actions = [
    ...(edge ? edgeActions(board, edge) : states.length > 0 ? stateActions(board) : []),
    { label: "Delete", icon: <Trash2 />, keys: "Delete", run: () => deleteSelection(board) },
  ];
  return (
    <div
      className={styles.bar}
      role="group"
      aria-label={`Selected: ${describeSelection(board.selected)}`}
    >
      {actions.map(
        (action: Action | undefined) =>
          action && (
            <Button
              key={action.label}
              size="small"
              variant="quiet"
              title={action.keys && `${action.label} (${action.keys})`}
              aria-pressed={action.pressed}
              onClick={action.run}
            >
              {action.icon}
              {action.label}
            </Button>
          ),
      )}
    </div>
  );
}
