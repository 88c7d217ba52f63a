import { counted } from "../../../../text/wording";
import type { Terms } from "../../../../policy/terms";
import { courseTime } from "../../../../text/course-wording";

/** The times and the cap, which are what an extension can change. */
export function termsText({ dueAt, closesAt, maxAttempts, timeZone }: Terms): string {
  const parts = [
    dueAt && `Due ${courseTime(dueAt.toISOString(), timeZone)}`,
    closesAt && `Closes ${courseTime(closesAt.toISOString(), timeZone)}`,
    !dueAt && !closesAt && "No deadline",
    maxAttempts !== null && counted(maxAttempts, "attempt"),
  ];
  return parts.filter(Boolean).join(" · ");
}

export function canExtend({ dueAt, closesAt, maxAttempts }: Terms): boolean {
  return dueAt !== null || closesAt !== null || maxAttempts !== null;
}
