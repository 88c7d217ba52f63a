import { useMemo, useState } from "react";
import type { Notation } from "../../../automata/notation";
import type { Source } from "../../../exercises/language/source";
import { framesOf, lightsAt, type Frame, type Lights } from "./frames";
import { subjectOf, withinBudget, type Obstacle, type Subject } from "./subject";
import { traceOf, type Trace } from "./trace";
import { usePlayback, type Playback } from "./use-playback";
import { typedWord } from "./words";

export interface Simulation {
  readonly notation: Notation;
  readonly subject: Subject | Obstacle;
  /** What is typed as the word. Nothing runs, and nothing is lit, while there is none. */
  readonly text?: string;
  readonly run?: { readonly trace: Trace; readonly frames: readonly Frame[] } | Obstacle;
  readonly playback: Playback;
  /** For the editor above the simulator. */
  readonly lights?: Lights;
  readonly setText: (text: string | undefined) => void;
}

/** The state of a `Simulator`. It follows the source, so a run can be watched while it is mended. */
export function useSimulation(
  source: Source,
  notation: Notation,
  alphabet?: readonly string[],
): Simulation {
  const [text, setText] = useState<string>();
  const { dialect } = notation;
  const subject = useMemo(() => subjectOf(source, dialect, alphabet), [source, dialect, alphabet]);
  const run = useMemo(() => {
    if (text === undefined) return undefined;
    if ("obstacle" in subject) return subject;
    const typed = typedWord(text, subject.alphabet);
    if ("obstacle" in typed) return typed;
    return withinBudget("This run is too long to show.", (budget) => {
      const trace = traceOf(subject, typed.word, budget);
      return { trace, frames: framesOf([trace]) };
    });
  }, [subject, text]);

  const running = run && "trace" in run ? run : undefined;
  const playback = usePlayback(running?.frames.length ?? 0);
  const { at, go } = playback;
  const lights = useMemo(
    () => running && lightsAt(running.trace, running.frames[at]!),
    [running, at],
  );
  return {
    ...{ notation, subject, text, run, playback, lights },
    setText(next) {
      setText(next);
      go(0);
    },
  };
}
