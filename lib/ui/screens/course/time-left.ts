import { counted } from "../../../text/wording";
import type { Phase } from "../../../policy/terms";

export interface Deadlines {
  readonly phase: Phase;
  readonly dueAt: string | null;
  readonly closesAt: string | null;
}

const NEAR_MINUTES = 48 * 60;

/** The next deadline, once it is near. It rounds down, so it never promises time that is not there. */
export function timeLeft({ phase, dueAt, closesAt }: Deadlines, now: number): string | undefined {
  const [verb, deadline] = phase === "open" && dueAt ? ["Due", dueAt] : ["Closes", closesAt];
  if (!deadline || (phase !== "open" && phase !== "late")) return undefined;
  const minutes = Math.floor((Date.parse(deadline) - now) / 60_000);
  if (minutes < 0 || minutes >= NEAR_MINUTES) return undefined;
  if (minutes === 0) return `${verb} within a minute`;
  const span = minutes < 120 ? counted(minutes, "minute") : `${Math.floor(minutes / 60)} hours`;
  return `${verb} in ${span}`;
}
