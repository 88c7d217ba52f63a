import * as z from "zod";
import type { Form } from "../../contract";
import {
  blanks,
  setDefects,
  tableDefects,
  textsSchema,
  type NamedCell,
} from "../../worksheet/cells";
import { columnSchema, methodViewSchema, type Column } from "../../worksheet/view";
import { quote } from "../../../text/wording";

const viewSchema = methodViewSchema.extend({ columns: z.array(columnSchema) });
/** A row for each state, in the machine's order. */
const answerSchema = z.object({
  rows: z
    .array(
      z.object({ closure: z.string(), on: textsSchema, accepting: z.boolean().default(false) }),
    )
    .max(100),
});

export type RemovalView = z.infer<typeof viewSchema>;
export type RemovalAnswer = z.infer<typeof answerSchema>;

export function removalCells(
  row: number,
  state: string,
  columns: readonly Column[],
): { closure: NamedCell; on: NamedCell[]; accepting: NamedCell } {
  return {
    closure: { cell: `rows.${row}.closure`, name: `the closure of ${quote(state)}` },
    on: columns.map(({ label }, a) => ({
      cell: `rows.${row}.on.${a}`,
      name: `the cell for ${quote(state)} on ${quote(label)}`,
    })),
    accepting: { cell: `rows.${row}.accepting`, name: `the accepting mark of ${quote(state)}` },
  };
}

export const removalForm: Form<RemovalView, RemovalAnswer> = {
  viewSchema,
  answerSchema,
  blank: ({ machine, columns }) => ({
    rows: machine.states.map(() => ({ closure: "", on: blanks(columns.length), accepting: false })),
  }),
  validate: ({ machine: { states }, columns }, { rows }) => [
    ...tableDefects(
      rows.length <= states.length && rows.every(({ on }) => on.length <= columns.length),
      rows.flatMap(({ closure, on }) => [closure, ...on]),
    ),
    ...states.flatMap((state, q) => {
      const namedCells = removalCells(q, state, columns);
      return [
        ...setDefects(namedCells.closure, rows[q]?.closure, states),
        ...namedCells.on.flatMap((namedCell, a) => setDefects(namedCell, rows[q]?.on[a], states)),
      ];
    }),
  ],
};
