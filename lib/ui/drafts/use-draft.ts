import { useEffect, useState, useSyncExternalStore } from "react";
import type { DraftState, DraftSync } from "./draft-sync";

export interface DraftControls extends DraftState {
  readonly sync: DraftSync;
}

/** Ties a draft to the life of the page. */
export function useDraft(make: () => DraftSync): DraftControls {
  const [sync] = useState(make);
  const state = useSyncExternalStore(sync.subscribe, sync.snapshot, sync.snapshot);

  useEffect(() => {
    const send = (): void => void sync.send();
    const catchUp = (): void => void sync.sync();
    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener("pagehide", send, { signal });
    window.addEventListener("online", catchUp, { signal });
    window.addEventListener("focus", catchUp, { signal });
    document.addEventListener("visibilitychange", catchUp, { signal });
    sync.recover();
    // Going back shows the page as it was first loaded, so its draft may be old.
    catchUp();
    return () => {
      listening.abort();
      send();
    };
  }, [sync]);

  const atRisk = state.unsent && !state.keptLocally;
  useEffect(() => {
    if (!atRisk) return;
    const askFirst = (event: Event): void => event.preventDefault();
    window.addEventListener("beforeunload", askFirst);
    return () => window.removeEventListener("beforeunload", askFirst);
  }, [atRisk]);

  return { ...state, sync };
}
