import type { Machine } from "../../../../automata/machine";
import { kleeneTables } from "../../../../automata/regex/kleene";
import { printRegex } from "../../../../automata/regex/print";
import { quote } from "../../../../text/wording";
import type { Conversion, Setting, Step, Table } from "./step";

export function playKleene(machine: Machine, { budget, notation }: Setting): Conversion {
  const { states } = machine;
  const { tables, regex } = kleeneTables(machine, budget);
  const texts = tables.map((rows) => rows.map((row) => row.map((r) => printRegex(r, notation))));
  const table = (k: number, lit: (i: number, j: number) => boolean): Table => ({
    head: [`k = ${k}`, ...states],
    rows: texts[k]!.map((cells, i) => [states[i]!, ...cells]),
    lit: (row, column) => column > 0 && lit(row, column - 1),
  });

  const allow = (via: string, k: number): Step => ({
    text: `Let paths pass through ${quote(via)} too. Each cell gains the way to ${quote(via)}, the star of its loop, and the way on: \`R(i,j,k)\` is \`R(i,j,k−1)\` or \`R(i,k,k−1) R(k,k,k−1)* R(k,j,k−1)\`, simplified. The cells that change are marked.`,
    machine,
    lit: { states: [via] },
    table: table(k + 1, (i, j) => texts[k]![i]![j] !== texts[k + 1]![i]![j]),
  });
  const result = { regex: printRegex(regex, notation) };
  const steps: Step[] = [
    {
      text: `\`R(i,j,k)\`, in row i and column j, describes the paths from the one state to the other that pass through only the first k states. For k = 0 these are the single moves, and \`${notation.emptyWord}\` from a state to itself.`,
      machine,
      table: table(0, () => false),
    },
    ...states.map(allow),
    {
      text: `The union of the cells from a start state to an accepting state is ${quote(result.regex)}.`,
      table: table(
        states.length,
        (i, j) => machine.start.includes(states[i]!) && machine.accept.includes(states[j]!),
      ),
    },
  ];
  return { steps, result };
}
