import { useRef, type ReactNode } from "react";
import { showWord, type Notation } from "../../../automata/notation";
import { quote } from "../../../text/wording";
import { Sentence } from "../../primitives/sentence";
import { ReplaySide, type Side } from "./replay-side";
import styles from "./replay.module.css";
import type { Obstacle } from "./subject";
import { Tape } from "./tape";
import type { Trace } from "./trace";
import { Transport } from "./transport";
import { useAutoplay } from "./use-autoplay";
import { useReplay, type ReplayState } from "./use-replay";
import { conclusion, narrate } from "./narration";

interface ReplayViewProps {
  replay: ReplayState;
  /** Said at the end, after what each side does. */
  ending?: string;
  /** The first side is lit in an editor, so it has no picture here, and plays once by itself. */
  inEditor?: boolean;
}

/** One word on several machines or expressions, in step. */
export function Replay(props: {
  word: string;
  sides: readonly Side[];
  notation: Notation;
}): ReactNode {
  const replay = useReplay(props.word, props.sides, props.notation);
  return replay && <ReplayView replay={replay} />;
}

export function ReplayView({ replay, ending, inEditor }: ReplayViewProps): ReactNode {
  const { word, notation, runs, frames, playback } = replay;
  const traced = runs.flatMap(({ side, trace }) => ("stages" in trace ? [{ side, trace }] : []));
  const root = useRef<HTMLDivElement>(null);
  const unasked = useAutoplay(root, playback, inEditor);

  const frame = frames[playback.at]!;
  const ended = playback.at === playback.last;
  const say = (trace: Trace): string =>
    `${narrate(trace, frame, notation)} ${ended ? conclusion(trace) : ""}`;
  const shown = quote(showWord(word, notation));
  const outcomes = traced.map(
    ({ side, trace }) => `${side.label} ${trace.accepted ? "accepts" : "rejects"} ${shown}.`,
  );
  const captionOf = (trace: Trace | Obstacle): string =>
    "stages" in trace ? say(trace) : trace.obstacle;
  const pictures = runs.map(({ side, trace }, index) => (
    <ReplaySide
      key={index}
      {...{ side, trace, frame, ended, notation }}
      caption={captionOf(trace)}
    />
  ));

  return (
    <div ref={root} className={inEditor ? styles.compact : styles.replay}>
      <div className={styles.controls}>
        <Transport playback={playback} />
        <Tape symbols={[...word]} {...{ frames, playback, notation }} />
      </div>
      {inEditor ? (
        <p className={styles.said}>
          <Sentence text={captionOf(runs[0]!.trace)} />
        </p>
      ) : (
        <div className={styles.sides}>{pictures}</div>
      )}
      <div aria-live={unasked ? "off" : "polite"} aria-atomic>
        <p className="visually-hidden">
          {traced.map(({ side, trace }) => `${side.label}: ${say(trace).replaceAll("`", "")} `)}
        </p>
        <p className={ended ? styles.ending : styles.waiting}>
          <Sentence text={[...outcomes, ending ?? ""].join(" ")} />
        </p>
      </div>
      {inEditor && pictures.length > 1 && (
        <details className={styles.given}>
          <summary>The same word on the problem’s machine</summary>
          <div className={styles.sides}>{pictures.slice(1)}</div>
        </details>
      )}
    </div>
  );
}
