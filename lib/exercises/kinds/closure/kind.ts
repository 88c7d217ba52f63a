import { EPSILON } from "../../../automata/machine";
import type { Kind } from "../../contract";
import { setIn } from "../../worksheet/cells";
import { closureVerdict, closureWorking } from "../../worksheet/closures";
import { givenOf } from "../../worksheet/given";
import { setInstruction } from "../../worksheet/instructions";
import { CELL_SCORING, markOf } from "../../worksheet/marking";
import { movesOf } from "../../worksheet/moves";
import { writeSet, type StateSet } from "../../worksheet/set-text";
import { pictured } from "../../steps";
import { worksheetTraits } from "../../worksheet/traits";
import { closureForm, closureCell, type ClosureAnswer, type ClosureView } from "./form";
import { generateClosure } from "./generate";
import { askedSets, checkClosure, specSchema, type ClosureSpec } from "./spec";
import { starter } from "./starters";

/** The student gives the ε-closure of states and of sets. */
export const closureKind: Kind<ClosureSpec, ClosureView, ClosureAnswer> = {
  ...closureForm,
  ...worksheetTraits,
  label: starter.label,
  starters: [starter],
  specSchema,
  checkSpec: checkClosure,
  generate: generateClosure,

  view(spec, notation) {
    const machine = givenOf(spec);
    const of = askedSets(spec).map((set) => [...set]);
    const what = of.some((set) => set.length > 1) ? "state and set" : "state";
    const task = `Give the ${notation.emptyWord}-closure of each ${what} in the table.`;
    return { machine, of, task, instructions: [setInstruction(machine, notation)] };
  },

  grade(spec, { closures }, context) {
    const moves = movesOf(givenOf(spec), context);
    const asked = askedSets(spec);
    const written = asked.map((_, row) => setIn(closures[row], moves.machine.states));
    const own = new Map<string, StateSet>();
    for (const [row, set] of asked.entries()) {
      if (set.length === 1 && written[row]) own.set(set[0]!, written[row]);
    }
    const verdicts = asked.map((set, row) =>
      closureVerdict(closureCell(row, set, context.notation), moves, own, set, written[row]),
    );
    return markOf(verdicts, CELL_SCORING);
  },

  solve(spec, context) {
    const { notation } = context;
    const machine = givenOf(spec);
    const moves = movesOf(machine, context);
    const asked = askedSets(spec);
    const transitions = machine.transitions.filter(([, symbol]) => symbol === EPSILON);
    const text = `Only the ${notation.emptyWord}-moves matter, so leave out the others.`;
    return {
      answer: {
        closures: asked.map((set) => writeSet(moves.close(set), machine.states, notation)),
      },
      steps: [pictured(text, { ...machine, transitions }), closureWorking(moves, asked)],
    };
  },
};
