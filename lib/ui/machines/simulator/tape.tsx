import { useEffect, useRef, type ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { showSymbol } from "../../../drawing/labels";
import { counted } from "../../../text/wording";
import { classNames } from "../../primitives/class-names";
import styles from "./tape.module.css";
import { stepByKey } from "./transport";
import type { Playback } from "./use-playback";

interface TapeProps {
  symbols: readonly string[];
  frames: readonly { readonly read: number; readonly closing?: boolean }[];
  playback: Playback;
  notation: Notation;
}

/** The word, with the symbol just read marked. It is a slider over the frames. */
export function Tape({ symbols, frames, playback, notation }: TapeProps): ReactNode {
  const { read, closing } = frames[playback.at]!;
  const tape = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Not scrollIntoView, which would move the page too.
    const cell = tape.current?.children[read];
    if (!tape.current || !(cell instanceof HTMLElement)) return;
    tape.current.scrollLeft = cell.offsetLeft - tape.current.clientWidth / 2;
  }, [read]);

  const cell = (text: string, position: number): ReactNode => (
    <span
      key={position}
      className={classNames(
        position === 0 ? styles.start : styles.cell,
        position < read && styles.done,
        position === read && styles.now,
      )}
      onClick={() => playback.go(frames.findLastIndex((frame) => frame.read <= position))}
    >
      {text}
    </span>
  );
  return (
    <div
      ref={tape}
      className={styles.tape}
      role="slider"
      tabIndex={0}
      aria-label="Place in the word"
      aria-valuemin={0}
      aria-valuemax={playback.last}
      aria-valuenow={playback.at}
      aria-valuetext={`${read} of ${counted(symbols.length, "symbol")} read${closing ? ", closure taken" : ""}`}
      onKeyDown={(event) => stepByKey(event, playback)}
    >
      {cell("start", 0)}
      {symbols.map((symbol, index) => cell(showSymbol(symbol), index + 1))}
      {symbols.length === 0 && (
        <span className={styles.empty}>{notation.emptyWord}, the empty word</span>
      )}
    </div>
  );
}
