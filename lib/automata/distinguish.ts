import { Budget } from "./budget";
import { compare } from "./compare";
import { isDeterministic } from "./determinism";
import { determinize } from "./determinize";
import { explore } from "./dfa";
import { languageClasses } from "./hopcroft";
import type { Machine, Transition } from "./machine";
import { freshName, subsetName } from "./names";
import { compile } from "./nfa";
import type { Notation } from "./notation";
import { spendOnJson } from "./output";
import { complete, reachableStates, restrict } from "./shape";
import { Subsets } from "./subsets";
import { checked } from "./validate";

export interface MinimizationSteps {
  /** The states that are dropped first. */
  readonly unreachable: readonly string[];
  /** What is refined: the reachable part made complete, or the subset DFA of an NFA. */
  readonly dfa: Machine;
  /** Round k has the classes that no word of k symbols or fewer splits. The last one is final. */
  readonly rounds: readonly (readonly (readonly string[])[])[];
  /** The complete minimal DFA. A merged state is named by its class. */
  readonly result: Machine;
}

/** The first shortest word that is accepted from just one of the two states, if there is one. */
export function separatingWord(
  machine: Machine,
  p: string,
  q: string,
  budget = new Budget(),
): string | undefined {
  const result = compare({ ...machine, start: [p] }, { ...machine, start: [q] }, budget);
  return result.equal ? undefined : result.witness;
}

/** All states, reachable or not, grouped by the language accepted from them, in the machine's order. */
export function equivalentStates(machine: Machine, budget = new Budget()): string[][] {
  const subsets = new Subsets(compile(machine), budget, "important");
  const alone = machine.states.map((_, state) => subsets.closureOf([state]));
  const classOf = languageClasses(explore(subsets), budget);
  return groups(machine.states, (state) => classOf[alone[state]!]);
}

/** Minimisation as textbooks teach it (Moore's algorithm). It is quadratic; `minimize` is not. */
export function minimizationSteps(
  given: Machine,
  { budget = new Budget(), notation }: { budget?: Budget; notation?: Notation } = {},
): MinimizationSteps {
  const machine = checked(given);
  const reached = new Set(reachableStates(machine));
  const dfa = isDeterministic(machine)
    ? complete(restrict(machine, [...reached]), { budget })
    : determinize(machine, { budget, notation });
  const rounds = refinementRounds(dfa, budget);
  return {
    unreachable: machine.states.filter((state) => !reached.has(state)),
    dfa,
    rounds,
    result: merged(dfa, rounds.at(-1)!, notation),
  };
}

function refinementRounds(dfa: Machine, budget: Budget): string[][][] {
  const { size, first, target, accepting } = compile(dfa);
  const rounds = [groups(dfa.states, (state) => accepting[state])];
  for (;;) {
    spendOnJson(budget, 2 * size + target.length);
    const classes = rounds.at(-1)!;
    const classOf = new Map(classes.flatMap((names, i) => names.map((name) => [name, i] as const)));
    const finer = groups(dfa.states, (state) =>
      [state, ...target.subarray(first[state], first[state + 1])]
        .map((q) => classOf.get(dfa.states[q]!))
        .join(),
    );
    if (finer.length === classes.length) return rounds;
    rounds.push(finer);
  }
}

function merged(dfa: Machine, classes: readonly string[][], notation?: Notation): Machine {
  const taken = new Set(dfa.states);
  const nameOf = new Map<string, string>();
  for (const members of classes) {
    const name =
      members.length === 1 ? members[0]! : freshName(subsetName(members, notation), taken);
    for (const member of members) nameOf.set(member, name);
  }
  const names = (states: readonly string[]): string[] => [
    ...new Set(states.map((state) => nameOf.get(state)!)),
  ];
  const leaders = new Set(classes.map((members) => members[0]));
  return {
    alphabet: dfa.alphabet,
    states: names(dfa.states),
    start: names(dfa.start),
    accept: names(dfa.accept),
    transitions: dfa.transitions
      .filter(([from]) => leaders.has(from))
      .map(([from, symbol, to]): Transition => [nameOf.get(from)!, symbol, nameOf.get(to)!]),
  };
}

function groups(names: readonly string[], keyOf: (state: number) => unknown): string[][] {
  const byKey = new Map<unknown, string[]>();
  names.forEach((name, state) => {
    const key = keyOf(state);
    if (byKey.has(key)) byKey.get(key)!.push(name);
    else byKey.set(key, [name]);
  });
  return [...byKey.values()];
}
