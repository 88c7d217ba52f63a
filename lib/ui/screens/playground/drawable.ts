import type { Transition } from "../../../automata/machine";
import type { Drawing } from "../../../drawing/sort";

/** A drawing may be unfinished, but the editor needs its names to be distinct and known. */
export function isDrawable(drawing: Drawing<Transition | { from: string; to: string }>): boolean {
  const { states, start, accept, reject = [], transitions } = drawing;
  const known = new Set(states);
  const ends = transitions.flatMap((move) =>
    "from" in move ? [move.from, move.to] : [move[0], move[2]],
  );
  return (
    known.size === states.length &&
    [...start, ...accept, ...reject, ...ends].every((name) => known.has(name))
  );
}
