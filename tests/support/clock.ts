import { onTestFinished, vi } from "vitest";

/** Until the test ends, so that a rate limit's minute cannot run out on a slow machine. */
export function stopClock() {
  vi.setSystemTime(Date.now());
  onTestFinished(() => void vi.useRealTimers());
}
