import { availableParallelism } from "node:os";
import { perProcess } from "./per-process";

/** What this process knows of the others that answer requests for the same `serve`. */
export const siblings = perProcess("siblings", () => ({
  /** This one included. */
  count: 1,
  /** The first runs the worker, and starts the others. */
  isFirst: true,
  /** When one of the others last said that it was busy, by `performance.now()`. */
  busyAt: -Infinity,
}));

/** This process's share of the machine's cores less `spare`, and of `most`. It is at least one. */
export function coresFor(most: number, spare: number): number {
  const forAll = Math.min(most, availableParallelism() - spare);
  return Math.max(1, Math.ceil(forAll / siblings.get().count));
}
