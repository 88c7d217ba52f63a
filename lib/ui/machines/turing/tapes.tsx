import { useEffect, useRef, useState, type ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { blankSign } from "../../../drawing/turing-labels";
import type { Recording } from "../../../turing/recording";
import { classNames } from "../../primitives/class-names";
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

interface StripProps {
  name: string;
  /** From the position `first`. */
  symbols: readonly string[];
  first: number;
  head: number;
  hasEdge: boolean;
  blank: string;
}

function Strip({ name, symbols, first, head, hasEdge, blank }: StripProps): ReactNode {
  const strip = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Not scrollIntoView, which would move the page too.
    const [frame, cell] = [strip.current, strip.current?.children[head - first]];
    if (!frame || !(cell instanceof HTMLElement)) return;
    const offset = cell.offsetLeft - frame.scrollLeft;
    if (offset >= 0 && offset + cell.offsetWidth <= frame.clientWidth) return;
    frame.scrollLeft = cell.offsetLeft - frame.clientWidth / 2;
  }, [head, first]);
  const spoken = symbols.map(
    (symbol, i) => `${first + i === head ? "head on " : ""}${symbol || "blank"}`,
  );
  return (
    <div
      ref={strip}
      className={styles.strip}
      role="img"
      tabIndex={0}
      aria-label={`${name}: ${spoken.join(", ")}`}
    >
      {symbols.map((symbol, i) => (
        <span
          key={first + i}
          className={classNames(
            styles.cell,
            !symbol && styles.blank,
            first + i === head && styles.head,
            hasEdge && first + i === 0 && styles.edge,
          )}
        >
          {symbol || blank}
        </span>
      ))}
    </div>
  );
}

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
