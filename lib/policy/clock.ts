import { fromDate } from "@internationalized/date";

export const MINUTE = 60 * 1000;

const MOST_REMEMBERED = 10_000;
const remembered = new Map<string, number>();

/**
 * The same hour so many days later on the zone's clock, where a day may have 23 or 25 hours. Asking
 * that clock is slow, and a gradebook asks the same few things for every late answer.
 */
export function addDays(time: Date, days: number, timeZone: string): Date {
  if (days === 0) return time;
  const key = `${timeZone} ${time.getTime()} ${days}`;
  let later = remembered.get(key);
  if (later === undefined) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    later = fromDate(time, timeZone).add({ days }).toDate().getTime();
    remembered.set(key, later);
  }
  return new Date(later);
}

export function addMinutes(time: Date, minutes: number): Date {
  return minutes === 0 ? time : new Date(time.getTime() + minutes * MINUTE);
}

export function earliest(times: readonly (Date | null | undefined)[]): Date | null {
  return times.reduce<Date | null>((a, b) => (b && (!a || b < a) ? b : a), null);
}

export function latest(times: readonly (Date | null | undefined)[]): Date | null {
  return times.reduce<Date | null>((a, b) => (b && (!a || b > a) ? b : a), null);
}
