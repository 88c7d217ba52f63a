import { EPSILON } from "../../automata/machine";
import type { SolutionStep } from "../contract";
import { tabled } from "../steps";
import type { NamedCell } from "./cells";
import type { Verdict } from "./marking";
import type { Moves } from "./moves";
import { diagnoseClosure } from "./set-diagnosis";
import { sameSet, unionOf, writeSet, type StateSet } from "./set-text";
import { setVerdict } from "./set-verdicts";

/** What the student gave as the closure of single states. Blanks are left out. */
export type OwnClosures = ReadonlyMap<string, StateSet>;

/** The closure of a set by the student's own closures, and by the true ones where they gave none. */
export function ownClosure(moves: Moves, own: OwnClosures, set: StateSet): StateSet {
  const parts = set.map((state) => own.get(state) ?? moves.close([state]));
  return unionOf(parts, moves.machine.states);
}

export function closureVerdict(
  namedCell: NamedCell,
  moves: Moves,
  own: OwnClosures,
  from: StateSet,
  written: StateSet | undefined,
): Verdict {
  const next = moves.move(from, EPSILON);
  const following = (): StateSet[] => {
    if (from.length > 1) return [ownClosure(moves, own, from)];
    // On a cycle two wrong closures would excuse each other, so there neither is the earlier.
    const onward = next.filter((state) => state !== from[0]);
    if (moves.close(onward).includes(from[0]!)) return [];
    return [unionOf([from, ownClosure(moves, own, onward)], moves.machine.states)];
  };
  return setVerdict(
    namedCell,
    {
      sort: "closure",
      written,
      truth: moves.close(from),
      following,
      copies: [from, next],
      diagnose: (set) => diagnoseClosure(moves, from, set),
    },
    moves.notation,
  );
}

/** Each closure as it grows, one ε-move at a time. */
export function closureWorking(moves: Moves, sets: readonly StateSet[]): SolutionStep {
  const { machine, notation } = moves;
  const sign = notation.emptyWord;
  const show = (set: StateSet): string => writeSet(set, machine.states, notation);
  const growth = (set: StateSet): StateSet[] => {
    const larger = unionOf([set, moves.move(set, EPSILON)], machine.states);
    return sameSet(set, larger) ? [] : [larger, ...growth(larger)];
  };
  return tabled(
    `For a closure, start with the states themselves. Add what one ${sign}-move leads to, and repeat until nothing new turns up.`,
    ["Start with", `After each round of ${sign}-moves`, `${sign}-closure`],
    sets.map((set) => [
      show(set),
      growth(set).map(show).join(", then ") || "nothing new",
      show(moves.close(set)),
    ]),
  );
}
