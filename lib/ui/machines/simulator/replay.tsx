import { useMemo, useRef, type ReactNode } from "react";
import { showWord, type Notation } from "../../../automata/notation";
import { quote } from "../../../text/wording";
import { Sentence } from "../../primitives/sentence";
import { framesOf } from "./frames";
import { ReplaySide, type Side } from "./replay-side";
import styles from "./replay.module.css";
import { subjectOf, withinBudget, type Obstacle } from "./subject";
import { Tape } from "./tape";
import { traceOf, type Trace } from "./trace";
import { Transport } from "./transport";
import { useAutoplay } from "./use-autoplay";
import { usePlayback } from "./use-playback";
import { conclusion, narrate } from "./narration";

interface ReplayProps {
  /** Give the replay a `key` to start afresh when the word changes. */
  word: string;
  sides: readonly Side[];
  notation: Notation;
  /** Said at the end, after what each side does. */
  ending?: string;
  /** Plays once, when it first comes into sight. */
  autoplay?: boolean;
}

function traceSide(side: Side, word: string, notation: Notation): Trace | Obstacle {
  const subject = subjectOf(side.source, notation.dialect, side.alphabet);
  if ("obstacle" in subject) return subject;
  return withinBudget("This run is too long to show.", (budget) => traceOf(subject, word, budget));
}

/** One word on several machines or expressions, in step. */
export function Replay({ word, sides, notation, ending, autoplay }: ReplayProps): ReactNode {
  const runs = useMemo(
    () => sides.map((side) => ({ side, trace: traceSide(side, word, notation) })),
    [sides, word, notation],
  );
  const traced = runs.flatMap(({ side, trace }) => ("stages" in trace ? [{ side, trace }] : []));
  const frames = framesOf(traced.map(({ trace }) => trace));
  const playback = usePlayback(frames.length);
  const root = useRef<HTMLDivElement>(null);
  const unasked = useAutoplay(root, playback, autoplay);

  const frame = frames[playback.at]!;
  const ended = playback.at === playback.last;
  const say = (trace: Trace): string =>
    `${narrate(trace, frame, notation)} ${ended ? conclusion(trace) : ""}`;
  const shown = quote(showWord(word, notation));
  const outcomes = traced.map(
    ({ side, trace }) => `${side.label} ${trace.accepted ? "accepts" : "rejects"} ${shown}.`,
  );

  return (
    <div ref={root} className={styles.replay}>
      <div className={styles.controls}>
        <Transport playback={playback} />
        <Tape symbols={[...word]} {...{ frames, playback, notation }} />
      </div>
      <div className={styles.sides}>
        {runs.map(({ side, trace }, index) => (
          <ReplaySide
            key={index}
            {...{ side, trace, frame, ended, notation }}
            caption={"stages" in trace ? say(trace) : trace.obstacle}
          />
        ))}
      </div>
      <div aria-live={unasked ? "off" : "polite"} aria-atomic>
        <p className="visually-hidden">
          {traced.map(({ side, trace }) => `${side.label}: ${say(trace).replaceAll("`", "")} `)}
        </p>
        <p className={ended ? styles.ending : styles.waiting}>
          <Sentence text={[...outcomes, ending ?? ""].join(" ")} />
        </p>
      </div>
    </div>
  );
}
