import { useEffect, useEffectEvent, useSyncExternalStore, type RefObject } from "react";
import type { Drawing } from "../../../../drawing/sort";
import { copyOfSelection, deleteSelection, describeSelection, paste } from "./state-actions";
import type { Board } from "./use-board";

export interface Clipboard {
  /** The last states copied here, for the menu, which may not read the system's clipboard. */
  readonly copied?: Drawing;
  readonly copy: () => void;
}

/** Outside React, so that a copy outlives the view and reaches every editor of its sort on the page. */
const lastCopied = new Map<string, Drawing>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Copies states as machine JSON. Pasting them here adds them; any other text is a file to open. */
export function useClipboard(board: Board, view: RefObject<HTMLElement | null>): Clipboard {
  const copied = useSyncExternalStore(
    subscribe,
    () => lastCopied.get(board.editor.sort.id),
    () => undefined,
  );

  const copy = (): Drawing | undefined => {
    const fragment = copyOfSelection(board);
    if (!fragment) return undefined;
    lastCopied.set(board.editor.sort.id, fragment);
    for (const listener of listeners) listener();
    board.editor.say(`Copied ${describeSelection({ ...board.selected, edges: [] })}.`);
    return fragment;
  };

  const onEvent = useEffectEvent((event: ClipboardEvent) => {
    const { activeElement } = document;
    if (!view.current?.contains(activeElement) || activeElement instanceof HTMLInputElement) return;
    if (event.type === "paste") {
      if (!copied || event.clipboardData?.getData("text/plain") !== JSON.stringify(copied)) return;
      paste(board, copied);
    } else {
      const fragment = copy();
      if (!fragment) return;
      event.clipboardData?.setData("text/plain", JSON.stringify(fragment));
      if (event.type === "cut") deleteSelection(board);
    }
    event.preventDefault();
  });

  useEffect(() => {
    // Browsers send these to the body when the focus is not in a text field.
    const types = ["copy", "cut", "paste"] as const;
    const listener = (event: ClipboardEvent): void => onEvent(event);
    for (const type of types) document.addEventListener(type, listener, true);
    return () => types.forEach((type) => document.removeEventListener(type, listener, true));
  }, []);

  return {
    copied,
    copy() {
      const fragment = copy();
      // Only so that Ctrl+V works after the menu's Copy; the menu's Paste does without.
      if (fragment) void navigator.clipboard?.writeText(JSON.stringify(fragment)).catch(() => {});
    },
  };
}
