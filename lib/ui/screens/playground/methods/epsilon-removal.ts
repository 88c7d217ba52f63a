import { epsilonRemovalTable, removeEpsilon } from "../../../../automata/epsilon-removal";
import { EPSILON, type Machine } from "../../../../automata/machine";
import { showSet } from "../../../../automata/notation";
import { closureRule, EPSILON_REMOVAL } from "../../../../exercises/worksheet/phrases";
import { marked } from "../../../../exercises/steps";
import { quote } from "../../../../text/wording";
import { MOST_PLAYED, symbolColumns } from "./step";
import type { Conversion, Setting, Step, Table } from "./step";

export function closureStep(nfa: Machine, { budget, notation }: Setting): Step {
  // The closures alone are wanted, and they do not depend on the other moves.
  const transitions = nfa.transitions.filter(([, symbol]) => symbol === EPSILON);
  const rows = epsilonRemovalTable({ ...nfa, alphabet: [], transitions }, { budget });
  return {
    text: closureRule(notation),
    machine: nfa,
    lit: { transitions },
    table: {
      head: ["State", `${notation.emptyWord}-closure`],
      rows: rows.map(({ state, closure }) => [state, showSet(closure, notation)]),
    },
  };
}

export function playEpsilonRemoval(
  nfa: Machine,
  convention: "start" | "closure",
  setting: Setting,
): Conversion {
  const { budget, notation } = setting;
  const rows = epsilonRemovalTable(nfa, { convention, budget });
  // Bends that suited the old moves would not suit the new ones.
  const layout = nfa.layout && { states: nfa.layout.states };
  const whole = { ...removeEpsilon(nfa, { convention, budget }), layout };
  const set = (states: readonly string[]): string => showSet(states, notation);
  const symbols = rows[0]!.on.map(({ symbol }) => symbol);
  const columns = symbolColumns(symbols, (a) => rows.map(({ on }) => on[a]!.moved));
  const [start, accept] = [new Set(nfa.start), new Set(nfa.accept)];
  const table = (filled: number, accepting: ReadonlySet<string>): Table => ({
    head: ["State", `${notation.emptyWord}-closure`, ...columns.map(({ label }) => label)],
    rows: rows.map(({ state, closure, on }, row) => [
      marked(state, start.has(state), accepting.has(state)),
      set(closure),
      ...columns.map(({ symbol }) => (row < filled ? set(on[symbol]!.closed) : "")),
    ]),
  });

  const fillRow = (row: number): Step => {
    const { state, closure, on } = rows[row]!;
    const moves = columns.map(({ label, symbol }) => {
      const { moved, closed } = on[symbol]!;
      if (moved.length === 0) return `On ${quote(label)} it has no move.`;
      const more = closed.length > moved.length ? `, whose closure is ${quote(set(closed))}` : "";
      return `On ${quote(label)} it moves to ${quote(set(moved))}${more}.`;
    });
    const done = new Set(nfa.states.slice(0, row + 1));
    const transitions = whole.transitions.filter(([from]) => done.has(from));
    return {
      text: [`The closure of ${quote(state)} is ${quote(set(closure))}.`, ...moves].join(" "),
      machine: { ...whole, accept: nfa.accept, transitions },
      whole,
      lit: { states: [state], transitions: transitions.filter(([from]) => from === state) },
      table: { ...table(row + 1, accept), lit: (at) => at === row },
      source: { states: closure },
    };
  };

  const added = whole.accept.filter((state) => !accept.has(state));
  const steps: Step[] = [
    closureStep(nfa, setting),
    { text: EPSILON_REMOVAL.rule(notation), machine: nfa, table: table(0, accept) },
    ...(rows.length <= MOST_PLAYED ? rows.map((_, row) => fillRow(row)) : []),
    {
      text: EPSILON_REMOVAL.result(added, convention, notation),
      machine: whole,
      lit: { states: added },
      table: table(rows.length, new Set(whole.accept)),
    },
  ];
  return { steps, result: { machine: whole } };
}
