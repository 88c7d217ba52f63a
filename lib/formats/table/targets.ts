import { splitOutside, unquoted } from "./tokens";

const NOTHING = /^(?:[-–—−∅øØΦφϕ]|--|\\emptyset|\{\s*\}|\[\s*\]|)$/;

export function meansNothing(cell: string): boolean {
  return NOTHING.test(cell);
}

export function nameOf(token: string): string {
  return unquoted(token) ?? token;
}

/** The same for `{q1, q0}` and `[q0,q1]`, and for every way to write the empty set. */
export function setKey(token: string): string | undefined {
  if (meansNothing(token)) return /^[-–—−]*$/.test(token) ? undefined : "";
  return isBracketed(token) ? membersOf(token).sort().join("\0") : undefined;
}

function isBracketed(token: string): boolean {
  return /^(?:\{.*\}|\[.*\])$/s.test(token);
}

function membersOf(cell: string): string[] {
  return splitOutside(isBracketed(cell) ? cell.slice(1, -1) : cell, /[,;]/);
}

/**
 * Gives the reader of a table's cells. A row may be named by a set, as after the subset
 * construction, so a cell is first looked up as the name of one row, and only then taken apart.
 */
export function targetReader(rowTokens: readonly string[]): (cell: string) => string[] {
  const bare = new Set(rowTokens.filter((token) => unquoted(token) === undefined));
  const bySet = new Map<string | undefined, string>();
  for (const token of bare) bySet.set(setKey(token), token);
  bySet.delete(undefined);
  return (cell) => {
    const row = bare.has(cell) ? cell : bySet.get(setKey(cell));
    if (row !== undefined) return [row];
    if (meansNothing(cell)) return [];
    return membersOf(cell)
      .flatMap((member) => (bare.has(member) ? [member] : splitOutside(member, /\s/)))
      .filter((member) => member !== "")
      .map(nameOf);
  };
}
