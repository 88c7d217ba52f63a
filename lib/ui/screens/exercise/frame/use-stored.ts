import { useMemo, useSyncExternalStore } from "react";

type Place = "localStorage" | "sessionStorage";

/** What a browser refused to store, which then lasts as long as the page. */
const unstored = new Map<string, string>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function read(place: Place, key: string): string | null {
  try {
    return unstored.get(key) ?? window[place].getItem(key);
  } catch {
    return null;
  }
}

function parse(text: string | null): unknown {
  try {
    return JSON.parse(text ?? "null");
  } catch {
    return null;
  }
}

/** A value that the browser keeps. It is `undefined` on the server, and until one is set. */
export function useStored<Value>(
  place: Place,
  key: string,
): [Value | undefined, (value: Value) => void] {
  const text = useSyncExternalStore(
    subscribe,
    () => read(place, key),
    () => null,
  );
  function store(value: Value): void {
    try {
      window[place].setItem(key, JSON.stringify(value));
      unstored.delete(key);
    } catch {
      unstored.set(key, JSON.stringify(value));
    }
    for (const listener of listeners) listener();
  }
  return [useMemo(() => (parse(text) ?? undefined) as Value | undefined, [text]), store];
}
