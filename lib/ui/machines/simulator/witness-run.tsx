import { useMemo, useRef, type ReactNode } from "react";
import { Sentence } from "../../primitives/sentence";
import { CounterexampleFrame, useHiding, type Hiding } from "./counterexample-frame";
import { Outcome } from "./outcome";
import styles from "./replay.module.css";
import type { Run, Runner } from "./runner";
import { withinBudget, type Obstacle } from "./subject";
import { Transport } from "./transport";
import { useAutoplay } from "./use-autoplay";
import { usePlayed, type Played } from "./use-played";

export interface Witness<Lit = unknown> extends Played<Lit> {
  readonly hiding: Hiding;
}

/** The run of a counterexample, if there is one, on a machine of any sort. */
export function useWitness<Lit>(runner: Runner<Lit> | Obstacle, word?: string): Witness<Lit> {
  const run = useMemo(() => {
    if (word === undefined) return undefined;
    if ("obstacle" in runner) return runner;
    return withinBudget("This run is too long to show.", (budget) => runner.run(word, budget));
  }, [runner, word]);
  const played = usePlayed(run, word);
  const hiding = useHiding(word);
  return { ...played, hiding, lights: hiding.lit ? played.lights : undefined };
}

/** The controls of that run, with its word, stack or tapes. It plays once by itself. */
export function WitnessRun({
  witness,
  inEditor,
}: {
  witness: Witness;
  inEditor?: boolean;
}): ReactNode {
  const { run } = witness;
  if (!run) return null;
  return (
    <CounterexampleFrame hiding={inEditor ? witness.hiding : undefined}>
      {"obstacle" in run ? (
        <p>
          <Sentence text={run.obstacle} />
        </p>
      ) : (
        <Player {...witness} run={run} />
      )}
    </CounterexampleFrame>
  );
}

function Player({ run, playback, view }: Played & { run: Run }): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const unasked = useAutoplay(root, playback, true);
  const ended = playback.at === playback.last;
  return (
    <div ref={root} className={styles.compact}>
      <div className={styles.controls}>
        <Transport playback={playback} />
        {view}
      </div>
      <p className={styles.said} aria-live={unasked ? "off" : "polite"}>
        <Sentence text={run.caption(playback.at)} />{" "}
        {ended && run.accepted !== undefined && <Outcome accepted={run.accepted} />}
      </p>
    </div>
  );
}
