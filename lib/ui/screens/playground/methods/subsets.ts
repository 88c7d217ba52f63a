import { determinize, subsetTable } from "../../../../automata/determinize";
import { EPSILON, type Machine } from "../../../../automata/machine";
import { restrict } from "../../../../automata/shape";
import { SUBSETS } from "../../../../exercises/worksheet/phrases";
import { marked } from "../../../../exercises/steps";
import { listed, quote } from "../../../../text/wording";
import { closureStep } from "./epsilon-removal";
import { MOST_PLAYED, symbolColumns } from "./step";
import type { Conversion, Setting, Step, Table } from "./step";

export function playSubsets(nfa: Machine, setting: Setting): Conversion {
  const { alphabet, rows } = subsetTable(nfa, setting);
  const whole = determinize(nfa, setting);
  const silent = nfa.transitions.some(([, symbol]) => symbol === EPSILON);
  const columns = symbolColumns(alphabet, (a) => rows.map(({ on }) => on[a]));
  const table = (found: number, filled: number): Table => ({
    head: ["Set", ...columns.map(({ label }) => label)],
    rows: rows
      .slice(0, found)
      .map(({ name, start, accepting, on }, row) => [
        marked(name, start, accepting),
        ...columns.map(({ symbol }) => (row < filled ? rows[on[symbol]!]!.name : "")),
      ]),
  });

  // Rows are in the order in which they are met, so those found so far are always the first ones.
  let found = 1;
  const fillRow = (row: number): Step => {
    const { name, subset, on } = rows[row]!;
    const known = found;
    found = Math.max(found, ...on.map((next) => next + 1));
    const moves = columns.map(
      ({ label, symbol }) => `on ${quote(label)} to ${quote(rows[on[symbol]!]!.name)}`,
    );
    const fresh = rows.slice(known, found).map((next) => quote(next.name));
    const news =
      fresh.length > 0
        ? `${listed(fresh)} ${fresh.length > 1 ? "are" : "is"} new.`
        : "No set is new.";
    const transitions = whole.transitions.slice(0, (row + 1) * alphabet.length);
    return {
      text: `${quote(name)} moves ${listed(moves) || "nowhere"}. ${news}`,
      machine: { ...restrict(whole, whole.states.slice(0, found)), transitions },
      whole,
      lit: { states: [name], transitions: transitions.filter(([from]) => from === name) },
      table: { ...table(found, row + 1), lit: (at) => at === row },
      source: { states: subset },
    };
  };

  const first = rows[0]!;
  const played = rows.length <= MOST_PLAYED;
  const steps: Step[] = [
    ...(silent ? [closureStep(nfa, setting)] : []),
    {
      text: SUBSETS.rule(first.name, silent, setting.notation),
      machine: { ...restrict(whole, [first.name]), transitions: [] },
      table: table(1, 0),
      source: { states: first.subset },
    },
    ...(played ? rows.map((_, row) => fillRow(row)) : []),
    { text: SUBSETS.result(rows.length), machine: whole, table: table(rows.length, rows.length) },
  ];
  return { steps, result: { machine: whole } };
}
