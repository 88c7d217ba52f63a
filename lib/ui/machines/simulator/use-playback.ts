import { useEffect, useState } from "react";

export interface Playback {
  readonly at: number;
  readonly last: number;
  readonly playing: boolean;
  /** Pauses, too. */
  readonly go: (step: number) => void;
  /** From the first step, if the last is showing. */
  readonly play: () => void;
}

/**
 * A place among `count` steps. It keeps its place, as far as it can, when their number changes, and
 * starts afresh for another `word`.
 */
export function usePlayback(count: number, millisecondsPerStep = 1100, word?: string): Playback {
  const [state, setState] = useState({ at: 0, playing: false });
  const [shown, setShown] = useState(word);
  if (shown !== word) {
    setShown(word);
    setState({ at: 0, playing: false });
  }
  const last = Math.max(0, count - 1);
  const at = Math.min(state.at, last);
  const playing = state.playing && at < last;
  useEffect(() => {
    if (!playing) return;
    const next = { at: at + 1, playing: at + 1 < last };
    const timer = setTimeout(() => setState(next), millisecondsPerStep);
    return () => clearTimeout(timer);
  }, [playing, at, last, millisecondsPerStep]);
  return {
    at,
    last,
    playing,
    go: (step) => setState({ at: Math.max(0, step), playing: false }),
    play: () => setState({ at: at === last ? 0 : at, playing: true }),
  };
}
