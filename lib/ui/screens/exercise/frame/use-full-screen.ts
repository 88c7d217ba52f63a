import { useSyncExternalStore } from "react";

/** Outside React, so that it lasts from one problem to the next. */
let isFull = false;
const listeners = new Set<() => void>();

function set(next: boolean): void {
  isFull = next;
  for (const listener of listeners) listener();
}

function followBrowser(): void {
  set(document.fullscreenElement !== null);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function toggle(): void {
  set(!isFull);
  document.addEventListener("fullscreenchange", followBrowser);
  // The whole document, since menus and dialogs lie outside the workbench. Where a browser cannot
  // or will not, as on an iPhone, the site's own bars still go.
  if (isFull) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
}

export function useFullScreen(): [boolean, () => void] {
  const full = useSyncExternalStore(
    subscribe,
    () => isFull,
    () => false,
  );
  return [full, toggle];
}
