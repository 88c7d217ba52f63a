import type { ReactNode } from "react";
import { Button } from "../../../primitives/button";
import styles from "./diagram-view.module.css";
import { SELECTING, type Board } from "./use-board";

function question({ mode, several }: Board): string | undefined {
  switch (mode.kind) {
    case "pick-source":
      return "Choose the state that the transition leaves.";
    case "pick-target":
      return mode.redirect
        ? "Choose the state that it should lead to."
        : `From ${mode.from}: choose a state, or a free spot for a new one.`;
    case "pick-place":
      return "Choose where it should go.";
    default:
      return several ? "Choose several, or drag a box round them." : undefined;
  }
}

/** Says what the next click will do, and offers the way out. */
export function Prompt({ board }: { board: Board }): ReactNode {
  const text = question(board);
  if (!text) return null;
  const picking = board.mode.kind.startsWith("pick");
  return (
    <div className={styles.prompt}>
      <p>{text}</p>
      <Button
        size="small"
        onClick={() => {
          if (picking) board.setMode(SELECTING);
          else board.setSeveral(false);
          board.focus();
        }}
      >
        {picking ? "Cancel" : "Stop selecting"}
      </Button>
    </div>
  );
}
