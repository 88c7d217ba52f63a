import { fromDate } from "@internationalized/date";
import type { Terms } from "./terms";

const DAY = 24 * 60 * 60 * 1000;

const MOST_REMEMBERED = 10_000;
const dayEnds = new Map<string, number>();

/** Asking the zone's clock is slow, and a gradebook asks the same few things for every late answer. */
function endOfLateDay(dueAt: Date, timeZone: string, days: number): number {
  const key = `${timeZone} ${dueAt.getTime()} ${days}`;
  let end = dayEnds.get(key);
  if (end === undefined) {
    if (dayEnds.size >= MOST_REMEMBERED) dayEnds.clear();
    end = fromDate(dueAt, timeZone).add({ days }).toDate().getTime();
    dayEnds.set(key, end);
  }
  return end;
}

/** Started days after the due time, on the course's clock: a day may have 23 or 25 hours. */
export function daysLate({ dueAt, timeZone }: Terms, receivedAt: Date): number {
  if (dueAt === null || receivedAt <= dueAt) return 0;
  let days = Math.max(1, Math.floor((receivedAt.getTime() - dueAt.getTime()) / DAY));
  while (receivedAt.getTime() > endOfLateDay(dueAt, timeZone, days)) days += 1;
  return days;
}

/** Both the warning before submitting and the charge come from here. */
export function latePercent(terms: Terms, receivedAt: Date): number {
  if (terms.latePercentPerDay === 0) return 0;
  return Math.min(100, daysLate(terms, receivedAt) * terms.latePercentPerDay);
}

/** The last moment at which submitting costs what it does now. */
export function nextChange(terms: Terms, now: Date): Date | null {
  const { dueAt, closesAt, timeZone } = terms;
  if (closesAt && now > closesAt) return null;
  const endOfDay = dueAt && new Date(endOfLateDay(dueAt, timeZone, daysLate(terms, now)));
  return endOfDay && (!closesAt || endOfDay < closesAt) ? endOfDay : closesAt;
}
