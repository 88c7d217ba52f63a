import { useMemo, type MouseEvent, type ReactNode } from "react";
import { counted } from "../../../text/wording";
import { historyOf, type History } from "../../../turing/history";
import { tapeSymbols } from "../../../turing/machine";
import type { Recording } from "../../../turing/recording";
import type { Playback } from "../simulator/use-playback";
import styles from "./tapes.module.css";

const MOST = { rows: 240, columns: 120 };
const LARGEST_CELL = 14;
const HEIGHT = 180;
/** Okabe and Ito's colours, which most people can tell apart. */
const COLOURS = [
  "#56b4e9",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#f0e442",
  "#0072b2",
  "#d55e00",
  "#999",
];

function colourOf(code: number): string {
  return COLOURS[(code - 1) % COLOURS.length]!;
}

/** The outline of each symbol's cells, and the way of the head. */
function pathsOf({ rows }: History["tapes"][number]): {
  symbols: [number, string][];
  head: string;
} {
  const symbols = new Map<number, string>();
  rows.forEach(({ cells }, y) => {
    for (let x = 0, end = 0; x < cells.length; x = end) {
      const code = cells[x]!;
      while (cells[end] === code) end++;
      if (code > 0) symbols.set(code, `${symbols.get(code) ?? ""}M${x} ${y}H${end}v1H${x}z`);
    }
  });
  return {
    symbols: [...symbols],
    head: `M${rows.map(({ head }, y) => `${head + 0.5} ${y + 0.5}`).join("L")}`,
  };
}

export function RunPicture(props: { recording: Recording; playback: Playback }): ReactNode {
  const { recording, playback } = props;
  const { steps, tapes } = useMemo(() => {
    const history = historyOf(recording, MOST);
    return { ...history, tapes: history.tapes.map((tape) => ({ ...tape, ...pathsOf(tape) })) };
  }, [recording]);
  const now = steps.findLastIndex((step) => step <= playback.at);
  const choose = ({ currentTarget, clientY }: MouseEvent): void => {
    const { top, height } = currentTarget.getBoundingClientRect();
    playback.go(steps[Math.floor(((clientY - top) / height) * steps.length)] ?? playback.at);
  };
  const rows =
    steps.length > recording.last
      ? "A row is a step"
      : `The rows sample ${counted(recording.last, "step")}`;
  return (
    <figure className={styles.picture}>
      <div>
        {tapes.map(({ columns, symbols, head }, index) => (
          <svg
            key={index}
            role="img"
            aria-label={`Tape ${index + 1} at each step, with time going down`}
            viewBox={`0 0 ${columns} ${steps.length}`}
            preserveAspectRatio="none"
            shapeRendering="crispEdges"
            width={columns * LARGEST_CELL * 1.5}
            height={Math.min(HEIGHT, steps.length * LARGEST_CELL)}
            onClick={choose}
          >
            {symbols.map(([code, path]) => (
              <path key={code} d={path} fill={colourOf(code)} />
            ))}
            <path className={styles.trail} d={head} />
            <path className={styles.now} d={`M0 ${now + 0.5}H${columns}`} />
          </svg>
        ))}
      </div>
      <figcaption>
        {tapeSymbols(recording.machine).map(
          (symbol, code) =>
            code > 0 && (
              <code key={code}>
                <i style={{ background: colourOf(code) }} /> {symbol}
              </code>
            ),
        )}
        <span>{rows}, with time going down. The zigzag is the head.</span>
      </figcaption>
    </figure>
  );
}
