const MARKS = /^(?:[\s|→*★⋆]|->)*/u;
const AFTER_NAME = /^(?:[\s|,;→*★⋆]|$)/u;

/** The index of the line that holds the state's row, or -1. It serves only to point at a fault. */
export function rowOf(state: string | undefined, lines: readonly string[]): number {
  if (state === undefined) return -1;
  const spellings = [state, JSON.stringify(state)];
  // From the end, since a heading may be spelled like a state.
  return lines.findLastIndex((line) => {
    const row = line.replace(MARKS, "");
    return spellings.some(
      (name) => row.startsWith(name) && AFTER_NAME.test(row.slice(name.length)),
    );
  });
}
