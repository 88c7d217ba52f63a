import { Budget } from "../automata/budget";
import { type Notation, showSet } from "../automata/notation";
import { MachineError } from "../automata/validate";
import type { Grammar } from "./grammar";
import { formDefects } from "./normal-forms";
import type { Step, Worked } from "./working";

/** `table[length - 1][from]` holds the variables that derive that stretch of the word. */
export type CykTable = readonly (readonly (readonly string[])[])[];

export interface Cyk {
  readonly table: CykTable;
  readonly accepted: boolean;
}

/** One cell from the rows below it. Given a student's own rows, it tells what follows from them. */
export function cykCell(
  grammar: Grammar,
  word: readonly string[],
  table: CykTable,
  { from, length }: { readonly from: number; readonly length: number },
  budget = new Budget(),
): string[] {
  const cell = (size: number, at: number): Set<string> => new Set(table[size - 1]?.[at]);
  const heads = new Set<string>();
  for (let split = length === 1 ? 0 : 1; split < length; split++) {
    const [left, right] = [cell(split, from), cell(length - split, from + split)];
    budget.spend(16 + 2 * (grammar.rules.length + left.size + right.size));
    for (const [head, [first = "", second]] of grammar.rules) {
      const fits =
        second === undefined
          ? length === 1 && first === word[from] && grammar.alphabet.includes(first)
          : left.has(first) && right.has(second);
      if (fits) heads.add(head);
    }
  }
  return grammar.variables.filter((variable) => heads.has(variable));
}

/** Cocke, Younger and Kasami's table. Throws `MachineError` unless the grammar is in Chomsky form. */
export function cyk(
  grammar: Grammar,
  word: string,
  budget = new Budget(),
  notation?: Notation,
): Worked<Cyk> {
  const defects = formDefects(grammar, "chomsky", notation, budget);
  if (defects.length > 0) throw new MachineError(defects);
  const { start, rules } = grammar;
  const symbols = [...word];
  const table: string[][][] = [];
  const steps: Step[] = [];
  for (let length = 1; length <= symbols.length; length++) {
    const row = Array.from({ length: symbols.length - length + 1 }, (_, from) =>
      cykCell(grammar, symbols, table, { from, length }, budget),
    );
    table.push(row);
    const text =
      length === 1
        ? "For each symbol, list the variables that have a rule for it."
        : `Split each stretch of ${length} symbols in two, in every way. List each variable that ` +
          "has a rule with a variable of the left part and then one of the right part.";
    const head = row.map((_, from) => symbols.slice(from, from + length).join(""));
    steps.push({ text, table: { head, rows: [row.map((cell) => showSet(cell, notation))] } });
  }
  const top = table.at(-1)?.[0];
  const accepted = top?.includes(start) ?? rules.some(([, body]) => body.length === 0);
  const reason = top
    ? `${start} is ${accepted ? "" : "not "}in the cell of the whole word`
    : `${start} has ${accepted ? "an" : "no"} empty rule`;
  steps.push({ text: `${reason}, so the word is ${accepted ? "" : "not "}in the language.` });
  return { result: { table, accepted }, steps };
}
