import { useCallback, useLayoutEffect, useRef, useState } from "react";
import { replace, startHistory, type History } from "../../../drawing/history";
import type { Drawing } from "../../../drawing/sort";
import { sameValue, type EditorValue } from "./value";

type EditorHistory<D> = History<EditorValue<D>>;

/**
 * The undo history of a controlled value. A value that the history did not produce came from
 * outside, and becomes a step like any other. `update` always works on the latest history, so it
 * is safe at the end of a drag or of a download.
 */
export function useHistory<D extends Drawing>(
  value: EditorValue<D>,
  onChange: (value: EditorValue<D>) => void,
): [
  history: EditorHistory<D>,
  update: (step: (history: EditorHistory<D>) => EditorHistory<D>) => void,
] {
  const [stored, setStored] = useState(() => startHistory(value));
  const history = sameValue(stored.value, value) ? stored : replace(stored, value);
  if (history !== stored) setStored(history);

  const latest = useRef({ history, onChange });
  useLayoutEffect(() => {
    latest.current = { history, onChange };
  });

  const update = useCallback((step: (history: EditorHistory<D>) => EditorHistory<D>) => {
    const before = latest.current.history;
    const after = step(before);
    latest.current.history = after;
    setStored(after);
    if (after.value !== before.value) latest.current.onChange(after.value);
  }, []);
  return [history, update];
}
