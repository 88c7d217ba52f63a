import type { Budget } from "../../../automata/budget";
import { EPSILON, type Transition } from "../../../automata/machine";
import { run } from "../../../automata/run";
import type { Subject } from "./subject";

/** What happens on one symbol. The first stage reads none: its `moved` are the start states. */
export interface Stage {
  readonly moves: readonly Transition[];
  readonly moved: readonly string[];
  /** The states before, from which there is no move on the symbol. */
  readonly stuck: readonly string[];
  readonly epsilonMoves: readonly Transition[];
  readonly closed: readonly string[];
}

export interface Trace {
  readonly subject: Subject;
  readonly symbols: readonly string[];
  /** They end early, with a stage that has no states, if every run dies. */
  readonly stages: readonly Stage[];
  readonly accepted: boolean;
}

/** A run, with the moves that it takes. The sets and the verdict are those that a grader finds. */
export function traceOf(subject: Subject, word: string, budget: Budget): Trace {
  const { machine } = subject;
  const { accepted, afterEachPrefix } = run(machine, word, budget);
  const outOf = new Map(machine.states.map((state) => [state, [] as Transition[]]));
  for (const move of machine.transitions) outOf.get(move[0])!.push(move);
  const movesOn = (states: readonly string[], symbol?: string): Transition[] =>
    states.flatMap((state) => {
      const moves = outOf.get(state)!;
      budget.spend(4 + moves.length);
      return moves.filter((move) => move[1] === symbol);
    });

  const symbols = [...word];
  const stages: Stage[] = [];
  for (const [read, closed] of afterEachPrefix.entries()) {
    const before = afterEachPrefix[read - 1] ?? [];
    const moves = movesOn(before, symbols[read - 1]);
    const sources = new Set(moves.map(([from]) => from));
    const targets = new Set(read === 0 ? machine.start : moves.map(([, , to]) => to));
    stages.push({
      moves,
      moved: closed.filter((state) => targets.has(state)),
      stuck: before.filter((state) => !sources.has(state)),
      epsilonMoves: movesOn(closed, EPSILON),
      closed,
    });
    if (closed.length === 0) break;
  }
  return { subject, symbols, stages, accepted };
}
