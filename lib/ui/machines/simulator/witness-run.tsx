import { useMemo, useRef, type ReactNode } from "react";
import { Sentence } from "../../primitives/sentence";
import { Outcome } from "./outcome";
import styles from "./replay.module.css";
import type { Run, Runner } from "./runner";
import { withinBudget, type Obstacle } from "./subject";
import { Transport } from "./transport";
import { useAutoplay } from "./use-autoplay";
import { usePlayback, type Playback } from "./use-playback";

export interface Witness<Lit = unknown> {
  readonly run?: Run<Lit> | Obstacle;
  readonly playback: Playback;
  /** For the editor that the word plays on. */
  readonly lights?: Lit;
}

/** The run of a counterexample, if there is one, on a machine of any sort. */
export function useWitness<Lit>(runner: Runner<Lit> | Obstacle, word?: string): Witness<Lit> {
  const run = useMemo(() => {
    if (word === undefined) return undefined;
    if ("obstacle" in runner) return runner;
    return withinBudget("This run is too long to show.", (budget) => runner.run(word, budget));
  }, [runner, word]);
  const running = run && "steps" in run ? run : undefined;
  const playback = usePlayback(running?.steps ?? 0, running?.pace, word);
  const { at } = playback;
  return { run, playback, lights: useMemo(() => running?.lights(at), [running, at]) };
}

/** The controls of that run, with its word, stack or tapes. It plays once by itself. */
export function WitnessRun({ witness: { run, playback } }: { witness: Witness }): ReactNode {
  if (!run) return null;
  return "obstacle" in run ? <Sentence text={run.obstacle} /> : <Player {...{ run, playback }} />;
}

function Player({ run, playback }: { run: Run; playback: Playback }): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const unasked = useAutoplay(root, playback, true);
  const ended = playback.at === playback.last;
  return (
    <div ref={root} className={styles.replay} role="group" aria-label="Counterexample">
      <div className={styles.controls}>
        <Transport playback={playback} />
        {run.view(playback)}
      </div>
      <p className={styles.said} aria-live={unasked ? "off" : "polite"}>
        <Sentence text={run.caption(playback.at)} />{" "}
        {ended && run.accepted !== undefined && <Outcome accepted={run.accepted} />}
      </p>
    </div>
  );
}
