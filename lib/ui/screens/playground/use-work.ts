import { useEffect, useEffectEvent, useState } from "react";
import { FIRST_WORK } from "./examples";
import { isShareFragment, readFragment } from "./link";
import { readWork, writeWork } from "./saved-work";
import type { Work } from "./work";

const STORAGE_KEY = "playground/v1";

interface Notice {
  readonly tone: "success" | "danger";
  readonly title: string;
  readonly text?: string;
  /** The work that was replaced, to go back to. */
  readonly before?: Work;
}

export interface Keeper {
  readonly work: Work;
  /** The browser refuses to store it, so a reload would lose it. */
  readonly unsaved: boolean;
  readonly notice?: Notice;
  readonly edit: (change: (work: Work) => Work) => void;
  /** For a change that overwrites work. It says what happened, and offers to undo it. */
  readonly replace: (change: (work: Work) => Work, title: string) => void;
  readonly notify: (notice: Notice | undefined) => void;
}

function stored(): Work | undefined {
  try {
    return readWork(sessionStorage.getItem(STORAGE_KEY) ?? "");
  } catch {
    return undefined;
  }
}

function store(work: Work): boolean {
  try {
    sessionStorage.setItem(STORAGE_KEY, writeWork(work, "all"));
    return true;
  } catch {
    return false;
  }
}

/** The work of this tab: kept over a reload, and replaced by that of a link. For the browser only. */
export function useWork(): Keeper {
  const [state, setState] = useState<Pick<Keeper, "work" | "unsaved" | "notice">>(() => ({
    work: stored() ?? FIRST_WORK,
    unsaved: false,
  }));
  const notify: Keeper["notify"] = (notice) => setState((now) => ({ ...now, notice }));
  // Storing is idempotent, so it can go with the update and never lag behind what is shown.
  const edit: Keeper["edit"] = (change) =>
    setState((now) => {
      const work = change(now.work);
      // The notice stays, or the drawing would jump. Going back now would lose this edit.
      const notice = now.notice && { ...now.notice, before: undefined };
      return { work, unsaved: !store(work), notice };
    });
  const replace: Keeper["replace"] = (change, title) =>
    setState((now) => {
      const work = change(now.work);
      return { work, unsaved: !store(work), notice: { tone: "success", title, before: now.work } };
    });

  const openLink = useEffectEvent(async () => {
    const fragment = location.hash.slice(1);
    if (!isShareFragment(fragment)) return;
    const read = await readFragment(fragment);
    if ("obstacle" in read) {
      notify({ tone: "danger", title: "This link cannot be opened.", text: read.obstacle });
    } else {
      replace(() => read, "Opened the link.");
    }
    // Were it left in the address, a reload would put the link's work over later edits.
    history.replaceState(null, "", location.pathname + location.search);
  });
  useEffect(() => {
    const open = (): void => void openLink();
    open();
    window.addEventListener("hashchange", open);
    return () => window.removeEventListener("hashchange", open);
  }, []);

  return { ...state, edit, replace, notify };
}
