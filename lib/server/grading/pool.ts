import { availableParallelism } from "node:os";
import path from "node:path";
import { Piscina } from "piscina";
import { packageRoot } from "../package-root";
import { perProcess } from "../per-process";
import type * as thread from "./thread";

type Tasks = typeof thread;

/** Heavy work has threads of its own, so that it never stands before a classroom answer. */
export type Lane = "quick" | "slow";

/** These only back up the budget of counted steps, which ends honest work long before. */
const WALL_CLOCK_MS = 120_000;
const HEAP_MB = 1024;

function startThreads(count: number): Piscina {
  return new Piscina({
    filename: path.join(packageRoot(), "dist", "grading-thread.js"),
    minThreads: 1,
    maxThreads: count,
    idleTimeout: 60_000,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  }).on("error", () => {
    // A thread that dies while idle is replaced; unheard, the event would end the process.
  });
}

const lanes = perProcess("grading-pool", (): Record<Lane, Piscina> => {
  const cores = availableParallelism();
  return {
    quick: startThreads(Math.min(4, Math.max(1, cores - 1))),
    slow: startThreads(Math.min(2, Math.max(1, cores - 2))),
  };
});

export async function inThread<Name extends keyof Tasks>(
  lane: Lane,
  name: Name,
  input: Parameters<Tasks[Name]>[0],
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  const signal = AbortSignal.timeout(WALL_CLOCK_MS);
  const output: unknown = await lanes.get()[lane].run(input, { name, signal });
  return output as Awaited<ReturnType<Tasks[Name]>>;
}

export async function closeGradingPool(): Promise<void> {
  await Promise.all(Object.values(lanes.take() ?? {}).map((pool) => pool.destroy()));
}
