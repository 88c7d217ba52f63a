import { availableParallelism } from "node:os";
import { performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { siblings } from "./siblings";

const BUSY_SHARE = 0.5;
const SAMPLE_MS = 1000;
const POLL_MS = 50;
/** So that heavy work takes about a sixth of a core from a busy site. */
const REST_PER_WORK = 5;
const LONGEST_REST_MS = 10_000;

/** Whether this thread, which answers requests, has had its share of a busy last second. */
function watchEventLoop(): () => boolean {
  let sample = performance.eventLoopUtilization();
  let busy = false;
  return () => {
    const { active, idle, utilization } = performance.eventLoopUtilization(sample);
    if (active + idle < SAMPLE_MS) return busy;
    sample = performance.eventLoopUtilization();
    return (busy = utilization > BUSY_SHARE / siblings.get().count);
  };
}

/** For a process that has no worker of its own to hold back. */
export function whileBusy(tell: () => void): void {
  const isBusy = watchEventLoop();
  setInterval(() => isBusy() && tell(), SAMPLE_MS).unref();
}

function watchSite(): () => boolean {
  const isBusy = watchEventLoop();
  return () => isBusy() || performance.now() - siblings.get().busyAt < 2 * SAMPLE_MS;
}

/**
 * Runs tasks one at a time, and rests between them while the site is busy. A low priority is not
 * enough on two cores: a thread that keeps one of them awake slows everything on the other.
 */
export class SpareTime {
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly isBusy = watchSite()) {}

  run<Output>(task: () => Promise<Output>): Promise<Output> {
    let startedAt = 0;
    const done = this.turn.then(() => {
      startedAt = performance.now();
      return task();
    });
    const rest = (): Promise<void> => this.restAfter(performance.now() - startedAt);
    this.turn = done.then(rest, rest);
    return done;
  }

  private async restAfter(workedMs: number): Promise<void> {
    let left = Math.min(REST_PER_WORK * workedMs, LONGEST_REST_MS);
    for (; left > 0 && this.isBusy(); left -= POLL_MS) await sleep(Math.min(left, POLL_MS));
  }
}

/** With four cores, heavy work has one to itself and need not wait. */
export function spareTime(): Pick<SpareTime, "run"> {
  return availableParallelism() < 4 ? new SpareTime() : { run: (task) => task() };
}
