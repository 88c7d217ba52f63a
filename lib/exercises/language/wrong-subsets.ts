import type { Budget } from "../../automata/budget";
import { dfaToMachine, explore } from "../../automata/dfa";
import { EPSILON, type Machine, type Transition } from "../../automata/machine";
import { compile } from "../../automata/nfa";
import { Subsets } from "../../automata/subsets";

export type SubsetSlip =
  "no-start-closure" | "no-move-closure" | "no-closure" | "all-members-accept" | "one-branch";

const MOST_BRANCH_CHOICES = 16;

/** What the usual wrong subset constructions make of an NFA. One may still have its language. */
export function* wrongSubsets(
  nfa: Machine,
  budget: Budget,
): Generator<{ slip: SubsetSlip; machine: Machine }> {
  const subsets = new Subsets(compile(nfa), budget);
  const moves = nfa.transitions.filter(([, symbol]) => symbol !== EPSILON);

  if (moves.length < nfa.transitions.length) {
    const named = (subset: number): string[] =>
      Array.from(subsets.members(subset), (q) => nfa.states[q]!);
    const closures = new Map(nfa.states.map((name, q) => [name, named(subsets.closureOf([q]))]));
    budget.spend(16 * moves.length * nfa.states.length);
    const closedAfter = moves.flatMap(([from, symbol, to]) =>
      closures.get(to)!.map((state): Transition => [from, symbol, state]),
    );
    const closedBefore = [...closures].flatMap(([state, closure]) =>
      moves
        .filter(([from]) => closure.includes(from))
        .map(([, symbol, to]): Transition => [state, symbol, to]),
    );
    const start = named(subsets.start);
    yield { slip: "no-start-closure", machine: { ...nfa, transitions: closedAfter } };
    yield { slip: "no-move-closure", machine: { ...nfa, start, transitions: moves } };
    yield { slip: "no-move-closure", machine: { ...nfa, start, transitions: closedBefore } };
    yield { slip: "no-closure", machine: { ...nfa, transitions: moves } };
  }
  yield { slip: "all-members-accept", machine: allMembersAccept(nfa, budget) };
  for (const chosen of branchChoices(moves)) {
    const epsilonMoves = nfa.transitions.filter(([, symbol]) => symbol === EPSILON);
    yield { slip: "one-branch", machine: { ...nfa, transitions: [...chosen, ...epsilonMoves] } };
  }
}

function allMembersAccept(nfa: Machine, budget: Budget): Machine {
  const subsets = new Subsets(compile(nfa), budget);
  const dfa = explore(subsets);
  const accepting = dfa.accepting.map((some, subset) =>
    some && subsets.members(subset).every((q) => subsets.nfa.accepting[q] === 1) ? 1 : 0,
  );
  return dfaToMachine({ ...dfa, accepting }, undefined, budget);
}

/** Each way to keep one move of every fork. If there are many: all the first, or all the last. */
function branchChoices(moves: readonly Transition[]): Transition[][] {
  const forks = new Map<string, Transition[]>();
  for (const move of moves) {
    const cell = JSON.stringify(move.slice(0, 2));
    forks.set(cell, [...(forks.get(cell) ?? []), move]);
  }
  const cells = [...forks.values()];
  const count = cells.reduce((product, cell) => product * cell.length, 1);
  if (count === 1) return [];
  if (count > MOST_BRANCH_CHOICES) return [0, -1].map((end) => cells.map((cell) => cell.at(end)!));
  return cells.reduce<Transition[][]>(
    (choices, cell) => choices.flatMap((chosen) => cell.map((move) => [...chosen, move])),
    [[]],
  );
}
