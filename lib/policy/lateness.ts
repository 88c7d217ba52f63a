import { fromDate } from "@internationalized/date";
import type { Terms } from "./terms";

const DAY = 24 * 60 * 60 * 1000;

/** Started days after the due time, on the course's clock: a day may have 23 or 25 hours. */
export function daysLate({ dueAt, timeZone }: Terms, receivedAt: Date): number {
  if (dueAt === null || receivedAt <= dueAt) return 0;
  const due = fromDate(dueAt, timeZone);
  let days = Math.max(1, Math.floor((receivedAt.getTime() - dueAt.getTime()) / DAY));
  while (receivedAt > due.add({ days }).toDate()) days += 1;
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
  const endOfDay =
    dueAt &&
    fromDate(dueAt, timeZone)
      .add({ days: daysLate(terms, now) })
      .toDate();
  return endOfDay && (!closesAt || endOfDay < closesAt) ? endOfDay : closesAt;
}
