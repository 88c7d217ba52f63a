import type { ReactNode } from "react";
import { Button } from "../../../primitives/button";
import styles from "./diagram-view.module.css";
import { selectionActions } from "./selection-actions";
import { describeSelection } from "./state-actions";
import type { Board } from "./use-board";

/** Everything that can be done to the selection, as buttons: nothing needs a drag or a shortcut. */
export function SelectionBar({ board }: { board: Board }): ReactNode {
  const actions = selectionActions(board);
  if (actions.length === 0) {
    return (
      <div className={styles.bar}>
        <p className={styles.hint}>
          <span className={styles.forMouse}>
            Double-click to add a state. Drag from a state’s rim to draw a transition. Right-click
            to edit.
          </span>
          <span className={styles.forTouch}>
            Double-tap to add a state. Drag from a state’s rim to draw a transition. Press and hold
            to edit.
          </span>
        </p>
      </div>
    );
  }
  return (
    <div
      className={styles.bar}
      role="group"
      aria-label={`Selected: ${describeSelection(board.selected)}`}
    >
      {actions.map((action) => (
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
      ))}
    </div>
  );
}
