import { eliminationSteps, toGnfa, type Gnfa } from "../../../automata/regex/elimination";
import { printRegex } from "../../../automata/regex/print";
import type { Kind } from "../../contract";
import { givenOf, variantOf } from "../../worksheet/given";
import { regexInstruction } from "../../worksheet/instructions";
import { labelOf, NO_PATH } from "../../worksheet/labels";
import { ELIMINATION } from "../../worksheet/phrases";
import { tabled } from "../../steps";
import { randomDfa } from "../../variants/machines";
import { quote } from "../../../text/wording";
import { worksheetTraits } from "../../worksheet/traits";
import { eliminationForm, type EliminationAnswer, type EliminationView } from "./form";
import { gradeElimination } from "./grade";
import { checkElimination, specSchema, type EliminationSpec } from "./spec";
import { starter } from "./starters";

/** The student removes the states in any order, and gives the labels that each removal changes. */
export const eliminationKind: Kind<EliminationSpec, EliminationView, EliminationAnswer> = {
  ...eliminationForm,
  ...worksheetTraits,
  label: starter.label,
  starters: [starter],
  specSchema,
  checkSpec: checkElimination,
  grade: gradeElimination,

  generate: (template, seed, { budget }) =>
    variantOf(template, seed, (recipe, alphabet, random) => ({
      given: { machine: randomDfa(recipe, alphabet, random, budget) },
    })),

  view(spec, notation) {
    const machine = givenOf(spec);
    const { start, accept, states, edges } = toGnfa(machine);
    const printed = edges.map(({ from, to, label }) => ({
      from,
      to,
      label: printRegex(label, notation),
    }));
    return {
      machine,
      gnfa: { start, accept, states: [...states], edges: printed },
      task: "Turn the machine into a regular expression by removing its states one at a time, in any order.",
      instructions: [
        `Two new states, ${quote(start)} and ${quote(accept)}, have been added for you. The last label between them is the result.`,
        "After each removal, type the labels that change. A cell that you leave empty keeps its label from the step before.",
        regexInstruction(notation),
      ],
    };
  },

  solve(spec, { budget, notation }) {
    const { initial, steps: removals, regex } = eliminationSteps(givenOf(spec), { budget });
    const show = (gnfa: Gnfa, from: string, to: string): string =>
      printRegex(labelOf(gnfa, from, to), notation);
    const working = removals.map(({ removed, gnfa }, i) => {
      const before = removals[i - 1]?.gnfa ?? initial;
      const changed = gnfa.edges.filter(
        ({ from, to }) =>
          labelOf(before, from, removed) !== NO_PATH && labelOf(before, removed, to) !== NO_PATH,
      );
      const labels = changed.map(({ from, to }) => ({ from, to, label: show(gnfa, from, to) }));
      const rows = labels.map(({ from, to, label }) => [
        `${from} → ${to}`,
        show(before, from, to),
        show(before, from, removed),
        show(before, removed, removed),
        show(before, removed, to),
        label,
      ]);
      const head = ["Edge", "Old label", "Way in", "Loop", "Way out", "New label"];
      const step =
        rows.length > 0
          ? tabled(`Remove ${quote(removed)}. Join each way in to each way out.`, head, rows)
          : { text: `Remove ${quote(removed)}. No path passes through it, so no label changes.` };
      return { step, removal: { remove: removed, labels } };
    });
    const or = notation.dialect === "posix" ? "|" : "+";
    const steps = [
      {
        text: `To remove a state, replace each path through it by an edge: \`old label ${or} (way in)(loop)*(way out)\`. Any order works, but states with few edges give shorter labels when they go first.`,
      },
      ...working.map(({ step }) => step),
      {
        text: ELIMINATION.result(initial, printRegex(regex, notation)),
      },
    ];
    return { answer: { steps: working.map(({ removal }) => removal) }, steps };
  },
};
