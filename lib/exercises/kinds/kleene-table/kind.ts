import { kleeneTables } from "../../../automata/regex/kleene";
import { printRegex } from "../../../automata/regex/print";
import type { Kind } from "../../contract";
import { givenIssues, givenOf } from "../../worksheet/given";
import { regexInstruction } from "../../worksheet/instructions";
import type { MethodView } from "../../worksheet/view";
import { tabled } from "../../steps";
import { listed, quote } from "../../../text/wording";
import { worksheetTraits } from "../../worksheet/traits";
import { cellName, kleeneForm, type KleeneAnswer } from "./form";
import { gradeKleene } from "./grade";
import { generateKleene, MOST_STATES, specSchema, type KleeneSpec } from "./spec";
import { starter } from "./starters";

/** The student gives R(i,j,k) for each k. Each cell is compared by language. */
export const kleeneKind: Kind<KleeneSpec, MethodView, KleeneAnswer> = {
  ...kleeneForm,
  ...worksheetTraits,
  label: starter.label,
  starters: [starter],
  specSchema,
  checkSpec: (spec) => givenIssues(spec, MOST_STATES),
  grade: gradeKleene,
  generate: generateKleene,

  view(spec, notation) {
    const machine = givenOf(spec);
    const { states } = machine;
    const numbers = states.map((state, i) => `${quote(state)} is ${i + 1}`);
    const renumbered = states.some((state, i) => state !== String(i + 1));
    return {
      machine,
      task: `Fill in \`R(i,j,k)\` for each k from 0 to ${states.length}, and then give an expression for the machine's language.`,
      instructions: [
        "`R(i,j,k)` describes the paths from state i to state j that pass through no state numbered above k on the way.",
        ...(renumbered ? [`The states are numbered in order: ${listed(numbers)}.`] : []),
        regexInstruction(notation),
      ],
    };
  },

  solve(spec, { budget, notation }) {
    const machine = givenOf(spec);
    const { states } = machine;
    const solved = kleeneTables(machine, budget);
    const tables = solved.tables.map((table) =>
      table.map((row) => row.map((cell) => printRegex(cell, notation))),
    );
    const regex = printRegex(solved.regex, notation);
    const or = notation.dialect === "posix" ? "|" : "+";
    const pairs = states.flatMap((_, i) => states.map((_, j) => [i, j] as const));
    const grouped = (text: string): string => ([...text].length > 1 ? `(${text})` : text);
    const substituted = (i: number, j: number, k: number): string => {
      const cell = (from: number, to: number): string => tables[k - 1]![from]![to]!;
      const [into, loop, out] = [cell(i, k - 1), cell(k - 1, k - 1), cell(k - 1, j)].map(grouped);
      return `${cell(i, j)} ${or} ${into}${loop}*${out}`;
    };
    const ends = machine.start.flatMap((from) =>
      machine.accept.map((to) =>
        quote(cellName(states.indexOf(from), states.indexOf(to), states.length)),
      ),
    );
    const steps = [
      {
        machine,
        ...tabled(
          `For k = 0 a path has no state in between, so read each cell off the moves. Add ${quote(notation.emptyWord)} where i = j, for the path that stays put.`,
          ["Cell", "Expression"],
          pairs.map(([i, j]) => [cellName(i, j, 0), tables[0]![i]![j]!]),
        ),
      },
      ...states.map((state, via) => {
        const k = via + 1;
        return tabled(
          `Now paths may pass through ${quote(state)}. A path avoids it, or goes there, comes back any number of times and leaves: \`R(i,j,${k}) = R(i,j,${via}) ${or} R(i,${k},${via}) R(${k},${k},${via})* R(${k},j,${via})\`.`,
          ["Cell", "By substitution", "Simplified"],
          pairs.map(([i, j]) => [cellName(i, j, k), substituted(i, j, k), tables[k]![i]![j]!]),
        );
      }),
      {
        text: `The language is that of the paths from the start to an accepting state. ${ends.length > 0 ? `Take ${ends.length > 1 ? "the union of " : ""}${listed(ends)}` : "There are none"}, which gives ${quote(regex)}.`,
      },
    ];
    return { answer: { tables, regex }, steps };
  },
};
