import { FINITE, type Drawing, type SortOf } from "./sort";

/** A drawing may be unfinished, but the editor needs its names to be distinct and known. */
export function isDrawable<D extends Drawing>(drawing: D, ...[sort = FINITE]: SortOf<D>): boolean {
  const { states, start, accept, reject = [], transitions } = drawing;
  const known = new Set(states);
  const ends = transitions.map((move) => sort.split(move)).flatMap(([from, , to]) => [from, to]);
  const named = [...start, ...accept, ...reject, ...ends];
  return known.size === states.length && named.every((name) => known.has(name));
}
