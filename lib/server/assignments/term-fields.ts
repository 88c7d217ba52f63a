import { fromDate, parseDateTime, toCalendarDateTime } from "@internationalized/date";
import * as z from "zod";

function isWallClock(text: string): boolean {
  try {
    return /^\d{4}-\d\d-\d\dT\d\d:\d\d$/.test(text) && parseDateTime(text).year >= 2000;
  } catch {
    return false;
  }
}

/** A time on the course's clock, as `2026-10-31T20:00`. No other zone has a say. */
export const wallClock = z
  .string()
  .refine(isWallClock, "Give a date and a time.")
  .nullable()
  .default(null);

/** A time that the clock shows twice, or skips, is taken in the students' favour. */
export function fromClock(time: string, timeZone: string): Date {
  return parseDateTime(time).toDate(timeZone, "later");
}

export function onClock(time: Date, timeZone: string): string {
  return toCalendarDateTime(fromDate(time, timeZone)).toString().slice(0, 16);
}

export function wholeNumber(min: number, max: number): z.ZodInt {
  const message = `Give a whole number from ${min} to ${max}.`;
  return z.int(message).min(min, message).max(max, message);
}

/** A week. */
export const MOST_MINUTES = 7 * 24 * 60;

export function mapTimes<From, To>(
  times: Record<"opensAt" | "dueAt" | "closesAt", From | null>,
  convert: (time: From) => To,
): Record<"opensAt" | "dueAt" | "closesAt", To | null> {
  const one = (time: From | null): To | null => (time === null ? null : convert(time));
  return { opensAt: one(times.opensAt), dueAt: one(times.dueAt), closesAt: one(times.closesAt) };
}
