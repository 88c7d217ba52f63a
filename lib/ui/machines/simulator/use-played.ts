import { useMemo, useState, type ReactNode } from "react";
import type { Run } from "./runner";
import type { Obstacle } from "./subject";
import { usePlayback, type Playback } from "./use-playback";

export interface Played<Lit = unknown> {
  readonly run?: Run<Lit> | Obstacle;
  readonly playback: Playback;
  /** The run's view at the present step. */
  readonly view?: ReactNode;
  /** For the editor that the word plays on. */
  readonly lights?: Lit;
}

/** Steps through a run, or through another branch of it once the user has chosen one. */
export function usePlayed<Lit>(first: Run<Lit> | Obstacle | undefined, word?: string): Played<Lit> {
  const [chosen, choose] = useState<{ of: typeof first; branch: Run<Lit> }>();
  const run = chosen && chosen.of === first ? chosen.branch : first;
  const running = run && "steps" in run ? run : undefined;
  const playback = usePlayback(running?.steps ?? 0, running?.pace, word);
  const { at, go } = playback;
  const lights = useMemo(() => running?.lights(at), [running, at]);
  const view = running?.view(playback, (branch) => {
    choose({ of: first, branch });
    go(at);
  });
  return { run, playback, view, lights };
}
