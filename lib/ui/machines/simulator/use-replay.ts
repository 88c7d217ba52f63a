import { useMemo } from "react";
import type { Notation } from "../../../automata/notation";
import { framesOf, lightsAt, type Frame, type Lights } from "./frames";
import type { Side } from "./replay-side";
import { subjectOf, withinBudget, type Obstacle } from "./subject";
import { traceOf, type Trace } from "./trace";
import { usePlayback, type Playback } from "./use-playback";

export interface ReplayState {
  readonly word: string;
  readonly notation: Notation;
  readonly runs: readonly { readonly side: Side; readonly trace: Trace | Obstacle }[];
  readonly frames: readonly Frame[];
  readonly playback: Playback;
  /** Of the first side, for an editor that stands in for its picture. */
  readonly lights?: Lights;
}

function traceSide(side: Side, word: string, notation: Notation): Trace | Obstacle {
  const subject = subjectOf(side.source, notation.dialect, side.alphabet);
  if ("obstacle" in subject) return subject;
  return withinBudget("This run is too long to show.", (budget) => traceOf(subject, word, budget));
}

/** One word, if there is one, on several machines or expressions in step. */
export function useReplay(
  word: string | undefined,
  sides: readonly Side[],
  notation: Notation,
): ReplayState | undefined {
  const { runs, frames } = useMemo(() => {
    const runs =
      word === undefined
        ? []
        : sides.map((side) => ({ side, trace: traceSide(side, word, notation) }));
    return {
      runs,
      frames: framesOf(runs.flatMap(({ trace }) => ("stages" in trace ? [trace] : []))),
    };
  }, [sides, word, notation]);
  const playback = usePlayback(frames.length, undefined, word);
  const [trace, frame] = [runs[0]?.trace, frames[playback.at]!];
  const lights = useMemo(
    () => (trace && "stages" in trace ? lightsAt(trace, frame) : undefined),
    [trace, frame],
  );
  return word === undefined ? undefined : { word, notation, runs, frames, playback, lights };
}
