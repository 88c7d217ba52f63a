import { addDays, addMinutes, earliest } from "./clock";
import type { Terms } from "./terms";

const DAY = 24 * 60 * 60 * 1000;

/** The last moment that is at most so many days late. The grace period follows each day's end. */
export function endOfLateDay({ dueAt, graceMinutes, timeZone }: Terms, days: number): Date | null {
  return dueAt && addMinutes(addDays(dueAt, days, timeZone), graceMinutes);
}

/** Started days after the due time, on the course's clock: a day may have 23 or 25 hours. */
export function daysLate(terms: Terms, receivedAt: Date): number {
  const onTime = endOfLateDay(terms, 0);
  if (onTime === null || receivedAt <= onTime) return 0;
  let days = Math.max(1, Math.floor((receivedAt.getTime() - onTime.getTime()) / DAY));
  while (receivedAt > endOfLateDay(terms, days)!) days += 1;
  return days;
}

/** Both the warning before submitting and the charge come from here. */
export function latePercent(terms: Terms, receivedAt: Date): number {
  if (terms.latePercentPerDay === 0) return 0;
  const charged = Math.max(0, daysLate(terms, receivedAt) - (terms.lateDays?.cover ?? 0));
  return Math.min(100, charged * terms.latePercentPerDay);
}

/** The last moment at which submitting costs what it does now. */
export function nextChange(terms: Terms, now: Date): Date | null {
  if (terms.closesAt && now > terms.closesAt) return null;
  return earliest([endOfLateDay(terms, daysLate(terms, now)), terms.closesAt]);
}
