import { useState, type ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { blankSign } from "../../../drawing/turing-labels";
import type { Recording } from "../../../turing/recording";
import { Strip, type StripProps } from "../simulator/strip";
import type { Playback } from "../simulator/use-playback";
import { RunPicture } from "./run-picture";
import styles from "./tapes.module.css";

interface TapesProps {
  recording: Recording;
  playback: Playback;
  notation: Notation;
}

/** Of a longer tape, only this many cells around the head are drawn. */
const MOST_CELLS = 81;

/** The tapes with their heads, a slider over the steps, and the picture of the whole run. */
export function Tapes(props: TapesProps): ReactNode {
  const { recording, playback, notation } = props;
  const [pictured, setPictured] = useState(false);
  const { tapes, program } = recording.at(playback.at);
  const hasEdge = recording.machine.leftEdge !== "none";
  const strips = tapes.map((tape, i): StripProps => {
    const [low, high] = recording.extents[i]!;
    const head = tape.position;
    const first = Math.max(
      hasEdge ? 0 : low - 1,
      Math.min(head - (MOST_CELLS >> 1), high + 2 - MOST_CELLS),
    );
    const length = Math.min(MOST_CELLS, high + 2 - first);
    return {
      name: tapes.length > 1 ? `Tape ${i + 1}` : "Tape",
      symbols: Array.from({ length }, (_, at) => program.symbols[tape.at(first + at)] ?? "?"),
      ...{ first, head, hasEdge, blank: blankSign(notation) },
    };
  });
  return (
    <>
      <input
        type="range"
        className={styles.steps}
        aria-label="Step"
        min={0}
        max={playback.last}
        value={playback.at}
        onChange={({ target }) => playback.go(target.valueAsNumber)}
      />
      <div className={styles.tapes}>
        {strips.map((strip) => (
          <Strip key={strip.name} {...strip} />
        ))}
        <details onToggle={({ currentTarget }) => setPictured(currentTarget.open)}>
          <summary>The whole run as a picture</summary>
          {pictured && <RunPicture {...{ recording, playback }} />}
        </details>
      </div>
    </>
  );
}
