import { isDeterministic } from "../../../../automata/determinism";
import { determinize } from "../../../../automata/determinize";
import { minimizationSteps } from "../../../../automata/distinguish";
import type { Machine } from "../../../../automata/machine";
import { showSet } from "../../../../automata/notation";
import { movesOf } from "../../../../drawing/edges";
import { mapStates } from "../../../../drawing/state-edits";
import { REFINEMENT } from "../../../../exercises/worksheet/phrases";
import { marked } from "../../../../exercises/steps";
import { counted, listed, quote } from "../../../../text/wording";
import { MOST_PLAYED, symbolColumns } from "./step";
import type { Conversion, Setting, Step, Table } from "./step";

type Classes = readonly (readonly string[])[];

/** The states by class, each with the classes that it moves to. */
function classTable(dfa: Machine, classes: Classes, lit: readonly string[] = []): Table {
  const moves = movesOf(dfa);
  const [start, accept] = [new Set(dfa.start), new Set(dfa.accept)];
  const classOf = new Map(classes.flatMap((members, i) => members.map((q) => [q, `C${i + 1}`])));
  const states = classes.flat();
  const next = (state: string, a: number): string => moves(state, dfa.alphabet[a]!)[0]!;
  const columns = symbolColumns(dfa.alphabet, (a) => states.map((state) => next(state, a)));
  return {
    head: ["State", "Class", ...columns.map(({ label }) => label)],
    rows: states.map((state) => [
      marked(state, start.has(state), accept.has(state)),
      classOf.get(state)!,
      ...columns.map(({ symbol }) => classOf.get(next(state, symbol))!),
    ]),
    lit: (row) => lit.includes(states[row]!),
  };
}

/** The subset DFA has its states renamed, since classes of sets would be hard to read. */
function determinized(nfa: Machine, setting: Setting): Step & { machine: Machine } {
  const dfa = determinize(nfa, setting);
  const names = new Map(dfa.states.map((set, index) => [set, `d${index}`]));
  return {
    text: "Only a DFA can be minimised, so first apply the subset construction, and give each set a short name.",
    machine: mapStates(dfa, (set) => names.get(set)),
    table: { head: ["State", "Set"], rows: [...names].map(([set, name]) => [name, set]) },
  };
}

export function playRefinement(machine: Machine, setting: Setting): Conversion {
  const first = isDeterministic(machine) ? undefined : determinized(machine, setting);
  const given = first?.machine ?? machine;
  const { unreachable, dfa, rounds, result } = minimizationSteps(given, setting);
  const set = (states: readonly string[]): string => quote(showSet(states, setting.notation));

  const steps: Step[] = first ? [first] : [];
  if (unreachable.length > 0) {
    const text = REFINEMENT.unreachable(unreachable);
    steps.push({ text, machine: given, lit: { states: unreachable } });
  }
  const dead = dfa.states.slice(given.states.length - unreachable.length);
  if (dead.length > 0)
    steps.push({ text: REFINEMENT.complete, machine: dfa, lit: { states: dead } });
  steps.push({ text: REFINEMENT.rule, machine: dfa, table: classTable(dfa, rounds[0]!) });

  const playedRounds = dfa.states.length <= MOST_PLAYED ? rounds.slice(1) : [];
  for (const [round, finer] of playedRounds.entries()) {
    const splits = rounds[round]!.map((members) => ({
      members,
      parts: finer.filter(([leader]) => members.includes(leader!)),
    })).filter(({ parts }) => parts.length > 1);
    const states = splits.flatMap(({ members }) => members);
    const sentences = splits.map(
      ({ members, parts }) =>
        `The states of ${set(members)} move to different classes, so it splits into ${listed(parts.map(set))}.`,
    );
    steps.push({
      text: `Round ${round + 1}. ${sentences.join(" ")}`,
      machine: dfa,
      lit: { states },
      table: classTable(dfa, rounds[round]!, states),
    });
  }
  steps.push(
    {
      text: `In round ${rounds.length} nothing splits: the states of each class move to the same classes.`,
      machine: dfa,
      table: classTable(dfa, rounds.at(-1)!),
    },
    {
      text: `${REFINEMENT.result} It has ${counted(result.states.length, "state")}.`,
      machine: result,
    },
  );
  return { steps, result: { machine: result } };
}
