import type { LtiScore } from "../../generated/client";

const RETRY_DAYS = 7;
const HOUR_MS = 60 * 60 * 1000;

/** After 5 s, then three times as long each time, up to an hour. `null` once it is given up. */
export function nextTry({ failures, failingSince, stampedAt }: LtiScore): Date | null {
  if (failingSince === null) return new Date(0);
  const triedAt = stampedAt.getTime();
  if (triedAt - failingSince.getTime() >= RETRY_DAYS * 24 * HOUR_MS) return null;
  return new Date(triedAt + Math.min(5000 * 3 ** (failures - 1), HOUR_MS));
}

/** How long an LMS that is down or throttling is left alone: as it asks, or longer each time. */
export function pauseMs(setbacks: number, askedSeconds = 0): number {
  if (askedSeconds > 0) return Math.min(askedSeconds * 1000, HOUR_MS);
  return Math.min(1000 * 2 ** setbacks, 5 * 60 * 1000);
}
