/**
 * Equal for answers that say the same. The database reorders keys, and moving a state changes
 * nothing that a verdict is about.
 */
export function answerText(answer: unknown): string {
  return JSON.stringify(answer ?? null, (_, value: unknown) => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    const entries = Object.entries(value).filter(
      ([key]) => key !== "layout" || !("states" in value),
    );
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}
