import * as z from "zod";
import type { Form } from "../../contract";
import {
  blanks,
  regexDefects,
  tableDefects,
  textsSchema,
  type NamedCell,
} from "../../worksheet/cells";
import { methodViewSchema, type MethodView } from "../../worksheet/view";
import { quote } from "../../../text/wording";

/** `tables[k][i][j]` is R(i+1, j+1, k). `regex` is for the machine's language. */
const answerSchema = z.object({
  tables: z.array(z.array(textsSchema).max(100)).max(100),
  regex: z.string().default(""),
});

export type KleeneAnswer = z.infer<typeof answerSchema>;

export const RESULT_CELL: NamedCell = { cell: "regex", name: "the final expression" };

/** `i` and `j` count from 0, where the name counts from 1. */
export function cellName(i: number, j: number, k: number): string {
  return `R(${i + 1},${j + 1},${k})`;
}

export function kleeneCell(i: number, j: number, k: number): NamedCell {
  return { cell: `tables.${k}.${i}.${j}`, name: quote(cellName(i, j, k)) };
}

/** Makes something for each cell of each table of a machine with `size` states. */
export function eachCell<T>(size: number, make: (i: number, j: number, k: number) => T): T[][][] {
  return blanks(size + 1).map((_, k) =>
    blanks(size).map((_, i) => blanks(size).map((_, j) => make(i, j, k))),
  );
}

export const kleeneForm: Form<MethodView, KleeneAnswer> = {
  viewSchema: methodViewSchema,
  answerSchema,
  blank: ({ machine }) => ({ tables: eachCell(machine.states.length, () => ""), regex: "" }),
  validate({ machine: { states, alphabet } }, { tables, regex }, { dialect }) {
    const size = states.length;
    const setting = { alphabet, dialect };
    const fits =
      tables.length <= size + 1 &&
      [...tables, ...tables.flat()].every(({ length }) => length <= size);
    return [
      ...tableDefects(fits, [...tables.flat(2), regex]),
      ...eachCell(size, (i, j, k) =>
        regexDefects(kleeneCell(i, j, k), tables[k]?.[i]?.[j], setting),
      ).flat(3),
      ...regexDefects(RESULT_CELL, regex, setting),
    ];
  },
};
