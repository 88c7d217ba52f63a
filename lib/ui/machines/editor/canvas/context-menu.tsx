import { CirclePlus, ClipboardPaste, Maximize, MoveUpRight, SquareDashed } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { useOnDemand } from "../../../primitives/use-on-demand";
import { startTransition } from "./edge-actions";
import type { Pointer } from "./gesture";
import { onlyState } from "./selection";
import { selectionActions, type Action } from "./selection-actions";
import { describeSelection, newState, paste, selectAll } from "./state-actions";
import type { Board } from "./use-board";
import type { Clipboard } from "./use-clipboard";

export type MenuSpot = Pick<Pointer, "at" | "screen">;

interface ContextMenuProps {
  board: Board;
  clipboard: Clipboard;
  spot: MenuSpot;
  onClose: () => void;
}

const loadPopover = () => import("../../../primitives/menu-popover");

function actionsAt({ board, clipboard: { copied }, spot }: ContextMenuProps): Action[] {
  const selected = selectionActions(board);
  if (onlyState(board.selected)) {
    const run = (): void => startTransition(board);
    return [{ label: "Add a transition", icon: <MoveUpRight />, keys: "T", run }, ...selected];
  }
  if (selected.length > 0) return selected;
  const pasting = { label: "Paste", icon: <ClipboardPaste />, keys: "Ctrl+V" };
  return [
    { label: "Add a state here", icon: <CirclePlus />, run: () => newState(board, spot.at) },
    ...(copied ? [{ ...pasting, run: () => paste(board, copied) }] : []),
    { label: "Select all", icon: <SquareDashed />, keys: "Ctrl+A", run: () => selectAll(board) },
    { label: "Fit the drawing", icon: <Maximize />, keys: "F", run: board.viewport.fit },
  ];
}

/** What can be done to the selection, or at a free spot. */
export function ContextMenu(props: ContextMenuProps): ReactNode {
  const { board, spot, onClose } = props;
  const anchor = useRef<HTMLSpanElement>(null);
  const { loaded, failure } = useOnDemand(loadPopover);
  const entries = actionsAt(props).map(({ label, icon, keys, pressed, run }) => ({
    label,
    icon,
    shortcut: keys,
    checked: pressed,
    onAction() {
      onClose();
      run();
    },
  }));
  const about = describeSelection(board.selected) || "the drawing";
  const groups = [
    { title: `Change ${about}`, entries: entries.filter(({ checked }) => checked === undefined) },
    { title: "Mark as", entries: entries.filter(({ checked }) => checked !== undefined) },
  ].filter((group) => group.entries.length > 0);
  return (
    <>
      <span ref={anchor} style={{ position: "absolute", left: spot.screen.x, top: spot.screen.y }}>
        {failure}
      </span>
      {loaded && (
        <loaded.MenuPopover
          label={`Menu for ${about}`}
          placement="right top"
          trigger={anchor}
          {...{ groups, onClose }}
        />
      )}
    </>
  );
}
