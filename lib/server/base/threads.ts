import path from "node:path";
import { Piscina } from "piscina";
import { packageRoot } from "./package-root";
import { perProcess } from "./per-process";
import { ServiceError } from "./service-error";
import { coresFor } from "./siblings";
import type * as thread from "../site/thread";

type Tasks = typeof thread;

/**
 * Heavy work has threads of its own, which on Linux also yield the processor, so that it never
 * stands before a classroom answer. A lane is `crowded` with so many tasks waiting, and then
 * submissions go to the job queue; when it is `full` it refuses, which bounds memory.
 */
const LANES = {
  quick: { threads: () => coresFor(4, 1), nice: 0, crowded: 200, full: 2000 },
  slow: { threads: () => coresFor(2, 2), nice: 10, crowded: 4, full: 64 },
  background: { threads: () => 1, nice: 15, crowded: 4, full: 64 },
};

export type Lane = keyof typeof LANES;

/** These only back up the budget of counted steps, which ends honest work long before. */
const WALL_CLOCK_MS = 120_000;
const HEAP_MB = 1024;

const pools = perProcess("grading-pool", () => new Map<Lane, Piscina>());

function startThreads(lane: Lane): Piscina {
  const pool = new Piscina({
    filename: path.join(packageRoot(), "dist", "grading-thread.js"),
    minThreads: 1,
    maxThreads: LANES[lane].threads(),
    idleTimeout: 60_000,
    // Otherwise each task that starts sends the next in line to the back.
    stricterFIFO: true,
    niceIncrement: process.platform === "linux" ? LANES[lane].nice : 0,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  }).on("error", () => {
    // A thread that dies while idle is replaced; unheard, the event would end the process.
  });
  pools.get().set(lane, pool);
  return pool;
}

export function isCrowded(lane: Lane): boolean {
  return (pools.get().get(lane)?.queueSize ?? 0) >= LANES[lane].crowded;
}

export async function inThread<Name extends keyof Tasks>(
  lane: Lane,
  name: Name,
  input: Parameters<Tasks[Name]>[0],
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  const pool = pools.get().get(lane) ?? startThreads(lane);
  if (pool.queueSize >= LANES[lane].full) {
    throw new ServiceError("unavailable", "The server is very busy. Try again shortly.", {
      retryAfterSeconds: 5,
    });
  }
  // Not AbortSignal.timeout, whose timers would outlive their tasks by minutes.
  const overtime = new AbortController();
  const timer = setTimeout(() => overtime.abort(), WALL_CLOCK_MS);
  try {
    const output: unknown = await pool.run(input, { name, signal: overtime.signal });
    return output as Awaited<ReturnType<Tasks[Name]>>;
  } finally {
    clearTimeout(timer);
  }
}

export async function closeGradingPool(): Promise<void> {
  await Promise.all([...(pools.take()?.values() ?? [])].map((pool) => pool.destroy()));
}
