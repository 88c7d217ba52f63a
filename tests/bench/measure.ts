import { execFileSync } from "node:child_process";

/** A sample repeats its task until it has used this much CPU, which the clock can resolve. */
const SAMPLE_MS = 500;

/** CPU time of all threads, so the collector counts, and other processes mostly do not. */
export function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The median CPU milliseconds of each task. They take turns, after a turn each to warm up. */
export function race(tasks: readonly (() => unknown)[], rounds = 5): number[] {
  tasks.forEach(sample);
  const samples = Array.from({ length: rounds }, () => tasks.map(sample));
  return tasks.map((_, i) => samples.map((row) => row[i]!).sort((a, b) => a - b)[rounds >> 1]!);
}

function sample(task: () => unknown): number {
  // One task must not pay for another's garbage.
  globalThis.gc?.();
  const start = cpuMs();
  let runs = 0;
  do {
    task();
    runs++;
  } while (cpuMs() - start < SAMPLE_MS);
  return (cpuMs() - start) / runs;
}

/**
 * Peak memory belongs to a process, so this runs the script again for each task. In those runs it
 * does the one task and exits; in the first it returns what each gave and its peak resident size.
 */
export function isolated<Result>(
  tasks: Record<string, () => Result>,
): { name: string; result: Result; megabytes: number }[] {
  const [script, only] = process.argv.slice(1);
  if (only !== undefined) {
    const result = tasks[only]!();
    console.log(JSON.stringify({ result, megabytes: process.resourceUsage().maxRSS / 1024 }));
    process.exit();
  }
  return Object.keys(tasks).map((name) => ({
    name,
    ...JSON.parse(execFileSync(process.execPath, [script!, name], { encoding: "utf8" })),
  }));
}

/** Prints rows of text as aligned columns. */
export function printTable(rows: readonly (readonly string[])[]): void {
  const width = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  for (const row of rows) {
    console.log(
      row
        .map((cell, i) => cell.padEnd(width(i)))
        .join("  ")
        .trimEnd(),
    );
  }
}

/** The target, and whether it was met. A miss makes the run fail. */
export function verdict(target: string, met: boolean): string {
  if (!met) process.exitCode = 1;
  return `${target}: ${met ? "met" : "MISSED"}`;
}

export function showMs(ms: number): string {
  return `${ms.toFixed(ms < 100 ? 1 : 0)} ms`;
}
