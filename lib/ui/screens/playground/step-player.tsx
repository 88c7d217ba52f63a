import type { ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { Sentence } from "../../primitives/sentence";
import { Transport } from "../../machines/simulator/transport";
import type { Playback } from "../../machines/simulator/use-playback";
import type { Step } from "./methods/step";
import { StepPicture } from "./step-picture";
import styles from "./step-player.module.css";
import { StepTable } from "./step-table";

interface StepPlayerProps {
  step: Step;
  playback: Playback;
  notation: Notation;
}

export function StepPlayer({ step, playback, notation }: StepPlayerProps): ReactNode {
  const { text, machine, whole, lit, table, view } = step;
  const place = `Step ${playback.at + 1} of ${playback.last + 1}`;
  return (
    <>
      <div className={styles.controls}>
        <Transport playback={playback} />
        <div className={styles.progress}>
          <input
            type="range"
            aria-label="Step"
            aria-valuetext={place}
            max={playback.last}
            value={playback.at}
            onChange={(event) => playback.go(event.target.valueAsNumber)}
          />
          <span>{place}</span>
        </div>
      </div>
      <p className={styles.text} aria-live="polite" aria-atomic>
        <Sentence text={text} />
      </p>
      {machine && <StepPicture {...{ machine, lit, notation }} whole={whole ?? machine} />}
      {table && <StepTable table={table} />}
      {view}
    </>
  );
}
