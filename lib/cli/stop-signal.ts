/**
 * Resolves on Ctrl-C, a closed terminal or a request to end. Later signals are ignored: under npm,
 * one Ctrl-C arrives twice.
 */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());
  });
}
