import { epsilonRemovalTable, removeEpsilon } from "../../../automata/epsilon-removal";
import type { Kind } from "../../contract";
import { closureWorking } from "../../worksheet/closures";
import { columnInstructions, columnsOf } from "../../worksheet/columns";
import { givenOf, variantOf } from "../../worksheet/given";
import { setInstruction } from "../../worksheet/instructions";
import { movesOf } from "../../worksheet/moves";
import { writeSet, type StateSet } from "../../worksheet/set-text";
import { pictured, tabled } from "../../steps";
import { randomNfa } from "../../variants/machines";
import { listed, quote } from "../../../text/wording";
import { worksheetTraits } from "../../worksheet/traits";
import { removalForm, type RemovalAnswer, type RemovalView } from "./form";
import { gradeRemoval } from "./grade";
import { acceptingRule, checkRemoval, specSchema, type RemovalSpec } from "./spec";
import { starter } from "./starters";

/** The student gives δ′(q,a) = closure(δ(closure(q),a)), and the accepting states. */
export const removalKind: Kind<RemovalSpec, RemovalView, RemovalAnswer> = {
  ...removalForm,
  ...worksheetTraits,
  label: starter.label,
  starters: [starter],
  specSchema,
  checkSpec: checkRemoval,
  grade: gradeRemoval,

  generate: (template, seed, { budget }) =>
    variantOf(template, seed, (recipe, alphabet, random) => ({
      given: { machine: randomNfa(recipe, alphabet, random, budget) },
    })),

  view(spec, notation) {
    const machine = givenOf(spec);
    const sign = notation.emptyWord;
    return {
      machine,
      columns: columnsOf(machine),
      task: `Fill in the table of an NFA with the same states and language, and no ${sign}-moves.`,
      instructions: [
        `Give each state's ${sign}-closure, and then its new moves: \`δ′(q,a) = closure(δ(closure(q),a))\`.`,
        acceptingRule(spec),
        ...columnInstructions(machine),
        setInstruction(machine, notation),
      ],
    };
  },

  solve(spec, context) {
    const { budget, notation } = context;
    const machine = givenOf(spec);
    const options = { convention: spec.convention, budget };
    const columns = columnsOf(machine);
    const show = (set: StateSet): string => writeSet(set, machine.states, notation);
    const table = epsilonRemovalTable(machine, options).map((row) => ({
      ...row,
      on: columns.map(({ symbol, label }) => ({
        label,
        ...row.on.find((cell) => cell.symbol === symbol)!,
      })),
    }));
    const result = removeEpsilon(machine, options);
    const steps = [
      closureWorking(
        movesOf(machine, context),
        machine.states.map((state) => [state]),
      ),
      tabled(
        "For each state and symbol, move on the symbol from every member of the state's closure. Then take the closure of all that you reach.",
        ["State", "Symbol", "Closure", "After the move", "Closure again"],
        table.flatMap(({ state, closure, on }) =>
          on.map(({ label, moved, closed }) => [
            state,
            label,
            show(closure),
            show(moved),
            show(closed),
          ]),
        ),
      ),
      pictured(
        `${acceptingRule(spec)} Here that leaves ${listed(result.accept.map(quote)) || "no state"} accepting.`,
        { ...result, layout: undefined },
      ),
    ];
    const rows = table.map(({ closure, on, accepting }) => ({
      closure: show(closure),
      on: on.map(({ closed }) => show(closed)),
      accepting,
    }));
    return { answer: { rows }, steps };
  },
};
