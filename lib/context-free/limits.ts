import type { Defect } from "../automata/defect";

/** Of what is read or handed in. Results of constructions are bounded by the budget instead. */
export const LIMITS = {
  characters: 100_000,
  rules: 20_000,
  variables: 20_000,
  states: 2000,
  transitions: 20_000,
  symbols: 256,
  /** In one right side, or in what one move pops or pushes. */
  symbolsInARow: 1000,
  /** The longest length at which all words are compared. */
  length: 1000,
} as const;

/** The defect `too-large`, if there are more of something than the limit. */
export function overLimit(subject: string, count: number, limit: number, what: string): Defect[] {
  if (count <= limit) return [];
  const [has, most] = [count, limit].map((number) => number.toLocaleString("en-US"));
  const message = `${subject} has ${has} ${what}, which is over the limit of ${most}.`;
  return [{ code: "too-large", message }];
}
