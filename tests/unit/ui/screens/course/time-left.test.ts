import { expect, it } from "vitest";
import { timeLeft } from "@/lib/ui/screens/course/time-left";

const NOW = Date.parse("2027-03-01T12:00:00Z");
const inMinutes = (minutes: number | null) =>
  minutes === null ? null : new Date(NOW + minutes * 60_000).toISOString();

it.each([
  ["open", 9.9, 600, "Due in 9 minutes"],
  ["open", 0.5, null, "Due within a minute"],
  ["open", 179, null, "Due in 2 hours"],
  ["open", null, 1, "Closes in 1 minute"],
  ["late", -60, 30, "Closes in 30 minutes"],
  ["open", -0.1, null, undefined],
  ["open", 48 * 60, null, undefined],
  ["late", -60, null, undefined],
  ["upcoming", 60, 60, undefined],
  ["closed", 60, 60, undefined],
] as const)("%s, due in %s minutes and closing in %s: %s", (phase, due, closes, text) => {
  expect(timeLeft({ phase, dueAt: inMinutes(due), closesAt: inMinutes(closes) }, NOW)).toBe(text);
});
