import { CommandError, EXIT } from "./exit";

/**
 * Resolves on Ctrl-C, a closed terminal or a request to end. Later signals are ignored: under npm,
 * one Ctrl-C arrives twice.
 */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());
  });
}

/** For long work that can be given up cleanly, which then also stops the embedded Postgres. */
export async function untilStopped(
  outcome: string,
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const stop = new AbortController();
  void stopSignal().then(() => stop.abort());
  try {
    await work(stop.signal);
  } catch (error) {
    const wasStopped = error instanceof Error && error.name === "AbortError";
    throw wasStopped ? new CommandError(`Stopped. ${outcome}`, EXIT.failed) : error;
  }
}
