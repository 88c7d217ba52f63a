import { useId, useState, useSyncExternalStore } from "react";

export const PANELS = ["problem", "answer", "result"] as const;
export type PanelName = (typeof PANELS)[number];

/** As in the style sheet. */
const NARROW = "(width < 60rem)";

export interface Panels {
  /** With a panel's name after it, this is that panel's id. */
  readonly id: string;
  /** Only one panel is in sight at a time. */
  readonly narrow: boolean;
  readonly folded: readonly PanelName[];
  readonly toggle: (panel: PanelName) => void;
  /** Unfolds it, or slides to it. The result opens at its top, where the newest is. */
  readonly reveal: (panel: PanelName) => void;
}

function onResize(listener: () => void): () => void {
  const query = matchMedia(NARROW);
  query.addEventListener("change", listener);
  return () => query.removeEventListener("change", listener);
}

export function usePanels(): Panels {
  const id = useId();
  const narrow = useSyncExternalStore(
    onResize,
    () => matchMedia(NARROW).matches,
    () => false,
  );
  const [folded, setFolded] = useState<readonly PanelName[]>([]);
  const unfold = (panel: PanelName): void => setFolded((now) => now.filter((one) => one !== panel));
  return {
    id,
    narrow,
    folded: narrow ? [] : folded,
    toggle: (panel) => (folded.includes(panel) ? unfold(panel) : setFolded([...folded, panel])),
    reveal(panel) {
      unfold(panel);
      const element = document.getElementById(id + panel);
      if (panel === "result") element?.lastElementChild?.scrollTo({ top: 0 });
      if (narrow) element?.scrollIntoView({ block: "nearest", inline: "start" });
    },
  };
}
