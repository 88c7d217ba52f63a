/**
 * On the course's clock, wherever the reader is. Put together from parts, since servers and
 * browsers punctuate differently and hydration needs them to agree.
 */
export function courseTime(time: string, timeZone: string): string {
  const parts = new Intl.DateTimeFormat("en-US", {
    timeZone,
    weekday: "short",
    day: "numeric",
    month: "short",
    year: "numeric",
    hour: "2-digit",
    minute: "2-digit",
    hourCycle: "h23",
    timeZoneName: "short",
  }).formatToParts(new Date(time));
  const { weekday, day, month, year, hour, minute, timeZoneName } = Object.fromEntries(
    parts.map(({ type, value }) => [type, value]),
  );
  return `${weekday} ${day} ${month} ${year}, ${hour}:${minute} ${timeZoneName}`;
}

export const ROLE_NAMES = {
  instructor: "Instructor",
  ta: "Teaching assistant",
  student: "Student",
};

/** Points and reason in one, since neither is changed without the other. */
export function overrideText(override: { points: number | null; reason: string }): string {
  const { points, reason } = override;
  return `${points === null ? "excused" : `overridden to ${points}`}, “${reason}”`;
}
