import { useCallback, useLayoutEffect, useRef, useState } from "react";
import { replace, startHistory, type History } from "../../../drawing/history";
import { sameValue, type EditorValue } from "./value";

type EditorHistory = History<EditorValue>;

/**
 * The undo history of a controlled value. A value that the history did not produce came from
 * outside, and becomes a step like any other. `update` always works on the latest history, so it
 * is safe at the end of a drag or of a download.
 */
export function useHistory(
  value: EditorValue,
  onChange: (value: EditorValue) => void,
): [history: EditorHistory, update: (step: (history: EditorHistory) => EditorHistory) => void] {
  const [stored, setStored] = useState(() => startHistory(value));
  const history = sameValue(stored.value, value) ? stored : replace(stored, value);
  if (history !== stored) setStored(history);

  const latest = useRef({ history, onChange });
  useLayoutEffect(() => {
    latest.current = { history, onChange };
  });

  const update = useCallback((step: (history: EditorHistory) => EditorHistory) => {
    const before = latest.current.history;
    const after = step(before);
    latest.current.history = after;
    setStored(after);
    if (after.value !== before.value) latest.current.onChange(after.value);
  }, []);
  return [history, update];
}
