export type Progress = "open" | "submitted" | "correct";

/** From whether each attempt is correct, oldest first. `null` is not known, or not to be shown. */
export function progressOf(
  verdicts: readonly (boolean | null)[],
  countedAttempt: "best" | "last",
): Progress {
  if (verdicts.length === 0) return "open";
  const counted = countedAttempt === "last" ? verdicts.slice(-1) : verdicts;
  return counted.includes(true) ? "correct" : "submitted";
}
