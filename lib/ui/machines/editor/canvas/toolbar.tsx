import {
  CirclePlus,
  ClipboardPaste,
  Copy,
  Ellipsis,
  MoveUpRight,
  SquareDashed,
  WandSparkles,
} from "lucide-react";
import { useState, type ReactNode } from "react";
import { withPositions } from "../../../../drawing/placement";
import { Button } from "../../../primitives/button";
import { Menu } from "../../../primitives/menu";
import { layOut } from "../lay-out";
import { applyTool } from "../use-editor";
import styles from "./diagram-view.module.css";
import { startTransition } from "./edge-actions";
import { newState, paste, selectAll } from "./state-actions";
import { SELECTING, type Board } from "./use-board";
import type { Clipboard } from "./use-clipboard";

export function Toolbar({ board, clipboard }: { board: Board; clipboard: Clipboard }): ReactNode {
  const { editor, mode } = board;
  const [busy, setBusy] = useState(false);
  const empty = board.scene.states.length === 0;
  const connecting = mode.kind === "pick-source" || mode.kind === "pick-target";

  const wholeDrawing = [
    {
      label: "Automatic layout",
      icon: <WandSparkles />,
      disabled: empty || busy,
      onAction: () => {
        setBusy(true);
        void layOut(editor).finally(() => setBusy(false));
      },
    },
    ...(editor.sort.tools ?? []).map((tool) => ({
      label: tool.label,
      icon: tool.icon,
      disabled: empty,
      onAction: () => applyTool(editor, tool, withPositions(editor.machine, editor.sort)),
    })),
  ];
  const editing = [
    {
      label: "Select all",
      icon: <SquareDashed />,
      shortcut: "Ctrl+A",
      disabled: empty,
      onAction: () => selectAll(board),
    },
    {
      label: "Copy",
      icon: <Copy />,
      shortcut: "Ctrl+C",
      disabled: board.selected.states.length === 0,
      onAction: clipboard.copy,
    },
    {
      label: "Paste",
      icon: <ClipboardPaste />,
      shortcut: "Ctrl+V",
      disabled: !clipboard.copied,
      onAction: () => paste(board, clipboard.copied),
    },
  ];
  const switches = [
    {
      label: "Select several",
      shortcut: "Shift",
      checked: board.several,
      onAction: () => board.setSeveral(!board.several),
    },
    {
      label: "Snap to the grid",
      checked: board.snapping,
      onAction: () => board.setSnapping(!board.snapping),
    },
  ];

  return (
    <div className={styles.toolbar} role="group" aria-label="Drawing tools">
      <Button
        size="small"
        title="Add a state (N)"
        onClick={() => {
          newState(board);
          board.focus();
        }}
      >
        <CirclePlus /> Add state
      </Button>
      <Button
        size="small"
        title="Add a transition (T)"
        aria-pressed={connecting}
        onClick={() => (connecting ? board.setMode(SELECTING) : startTransition(board))}
      >
        <MoveUpRight /> Add transition
      </Button>
      <span className={styles.gap} />
      {wholeDrawing.map((tool) => (
        <Button
          key={tool.label}
          size="small"
          variant="quiet"
          className={styles.wideOnly}
          title={tool.label}
          aria-disabled={tool.disabled}
          onClick={tool.disabled ? undefined : tool.onAction}
        >
          {tool.icon} <span>{tool.label}</span>
        </Button>
      ))}
      <Menu
        label="More tools"
        variant="quiet"
        size="icon"
        groups={[
          { title: "Drawing", entries: wholeDrawing },
          { title: "Selection", entries: editing },
          { title: "Options", entries: switches },
        ]}
      >
        <Ellipsis />
      </Menu>
    </div>
  );
}
