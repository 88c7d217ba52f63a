import { determinize, subsetTable } from "../../../automata/determinize";
import type { Kind } from "../../contract";
import { closureWorking } from "../../worksheet/closures";
import { columnInstructions, columnsOf } from "../../worksheet/columns";
import { givenOf, hasEpsilonMoves, variantOf } from "../../worksheet/given";
import { setInstruction } from "../../worksheet/instructions";
import { SUBSETS } from "../../worksheet/phrases";
import { quoteSet, writeSet, type StateSet } from "../../worksheet/set-text";
import { pictured, tabled } from "../../steps";
import { randomNfa } from "../../variants/machines";
import { counted } from "../../../text/wording";
import { worksheetTraits } from "../../worksheet/traits";
import { subsetForm, type SubsetAnswer, type SubsetView } from "./form";
import { gradeSubsets } from "./grade";
import { followsLinz, methodOf } from "./method";
import { checkSubsets, specSchema, type SubsetSpec } from "./spec";
import { starter } from "./starters";

/** The student gives the table of the subset construction. */
export const subsetKind: Kind<SubsetSpec, SubsetView, SubsetAnswer> = {
  ...subsetForm,
  ...worksheetTraits,
  label: starter.label,
  starters: [starter],
  specSchema,
  checkSpec: checkSubsets,
  grade: gradeSubsets,

  generate: (template, seed, { budget }) =>
    variantOf(template, seed, (recipe, alphabet, random) => ({
      given: { machine: randomNfa(recipe, alphabet, random, budget) },
    })),

  view(spec, notation) {
    const machine = givenOf(spec);
    const all = spec.rows === "all";
    const unmarked = all && spec.unreachableRows === "unmarked";
    const sign = notation.emptyWord;
    const closing = followsLinz(spec, machine)
      ? `Follow Linz: the start row is the start state alone, and the cell for \`S\` on \`a\` is \`closure(δ(closure(S),a))\`. If the NFA accepts \`${sign}\`, count its start state as accepting.`
      : `Take the ${sign}-closure of the start, and after each move: the cell for \`S\` on \`a\` is \`closure(δ(S,a))\`.`;
    const subsets = (): string[] =>
      subsetTable(machine, { powerSet: true }).rows.map(({ subset }) =>
        writeSet(subset, machine.states, notation),
      );
    return {
      machine,
      columns: columnsOf(machine),
      ...(all && { powerSet: subsets() }),
      ...(unmarked && { unreachableUnmarked: true }),
      task: all
        ? "Fill in the subset construction's table for every set of states."
        : "Fill in the subset construction's table, with a row for each set that can be reached from the start, in any order.",
      instructions: [
        all && !unmarked
          ? "Mark the start row, the accepting rows, and the rows that cannot be reached from the start."
          : "Mark the start row and the accepting rows.",
        ...(hasEpsilonMoves(machine) ? [closing] : []),
        spec.emptyRow === "optional"
          ? "`∅` is the dead state. You may leave out its row."
          : `\`∅\` is the dead state. ${all ? "Fill in its row too." : "If it can be reached, it needs a row too."}`,
        ...columnInstructions(machine),
        setInstruction(machine, notation),
      ],
    };
  },

  solve(spec, context) {
    const { notation } = context;
    const moves = methodOf(spec, context);
    const { machine, source, isLinz } = moves;
    const columns = columnsOf(machine);
    const powerSet = spec.rows === "all";
    const { alphabet, rows } = subsetTable(source, { ...context, powerSet });
    const show = (set: StateSet): string => writeSet(set, machine.states, notation);
    const answer = rows.map(({ subset, on, start, accepting, reachable }) => ({
      subset: show(subset),
      on: columns.map(({ symbol }) => show(rows[on[alphabet.indexOf(symbol)]!]!.subset)),
      start,
      accepting,
      unreachable: !reachable,
    }));
    const silent = hasEpsilonMoves(machine);
    const closure = `${notation.emptyWord}-closure`;
    const dfa = determinize(source, context);
    const steps = [
      ...(silent
        ? [
            closureWorking(
              moves,
              machine.states.map((state) => [state]),
            ),
          ]
        : []),
      tabled(
        isLinz
          ? SUBSETS.linz(show(moves.start), notation)
          : `The start row is ${quoteSet(moves.start, notation)}${silent ? `, the ${closure} of the start` : ""}. For each set and symbol, unite the moves of the members${silent ? `, and take the ${closure}` : ""}.${powerSet ? "" : " Each new set gets a row, until no new set turns up."}`,
        [
          "Set",
          "Symbol",
          isLinz ? "Moves from the closure" : "Moves of the members",
          silent ? "Closure of their union" : "Their union",
        ],
        rows.flatMap(({ subset }, i) =>
          columns.map(({ label, symbol }, a) => [
            show(subset),
            label,
            (isLinz ? moves.close(subset) : subset)
              .map((state) => show(moves.move([state], symbol)))
              .join(" ∪ ") || "none",
            answer[i]!.on[a]!,
          ]),
        ),
      ),
      pictured(
        `A set accepts if any of its members does. Following the cells from the start row reaches ${counted(dfa.states.length, "set")}, which make this DFA.`,
        dfa,
      ),
    ];
    return { answer: { rows: answer }, steps };
  },
};
