import { ChevronLeft, ChevronRight, Pause, Play, SkipBack, SkipForward } from "lucide-react";
import type { KeyboardEvent, ReactNode } from "react";
import { Button } from "../../primitives/button";
import styles from "./transport.module.css";
import type { Playback } from "./use-playback";

/** The keys of a slider, which work wherever the focus is among the controls. */
export function stepByKey(event: KeyboardEvent, { at, last, go }: Playback): void {
  const [back, forward] = [at - 1, Math.min(at + 1, last)];
  const steps: Record<string, number> = {
    ArrowLeft: back,
    ArrowDown: back,
    ArrowRight: forward,
    ArrowUp: forward,
    Home: 0,
    End: last,
  };
  const step = steps[event.key];
  if (step === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  go(step);
}

export function Transport({ playback }: { playback: Playback }): ReactNode {
  const { at, last, playing, go, play } = playback;
  // A button that is only marked as disabled keeps the focus when the last step is reached.
  const jump = (label: string, key: string, step: number, icon: ReactNode): ReactNode => (
    <Button
      size="icon"
      aria-label={label}
      title={`${label} (${key})`}
      aria-disabled={step === at}
      onClick={() => go(step)}
    >
      {icon}
    </Button>
  );
  return (
    <div
      className={styles.transport}
      role="group"
      aria-label="Playback"
      onKeyDown={(event) => stepByKey(event, playback)}
    >
      {jump("First step", "Home", 0, <SkipBack />)}
      {jump("Previous step", "←", Math.max(0, at - 1), <ChevronLeft />)}
      <Button
        size="small"
        className={styles.play}
        aria-disabled={last === 0}
        onClick={playing ? () => go(at) : play}
      >
        {playing ? <Pause /> : <Play />} {playing ? "Pause" : "Play"}
      </Button>
      {jump("Next step", "→", Math.min(last, at + 1), <ChevronRight />)}
      {jump("Last step", "End", last, <SkipForward />)}
    </div>
  );
}
