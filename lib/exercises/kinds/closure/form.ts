import * as z from "zod";
import type { Notation } from "../../../automata/notation";
import type { Form } from "../../contract";
import {
  blanks,
  setDefects,
  tableDefects,
  textsSchema,
  type NamedCell,
} from "../../worksheet/cells";
import { quoteSet } from "../../worksheet/set-text";
import { methodViewSchema } from "../../worksheet/view";
import { quote } from "../../../text/wording";

const viewSchema = methodViewSchema.extend({ of: z.array(z.array(z.string())) });
const answerSchema = z.object({ closures: textsSchema });

export type ClosureView = z.infer<typeof viewSchema>;
export type ClosureAnswer = z.infer<typeof answerSchema>;

export function closureCell(row: number, set: readonly string[], notation: Notation): NamedCell {
  const of = set.length === 1 ? quote(set[0]!) : quoteSet(set, notation);
  return { cell: `closures.${row}`, name: `the closure of ${of}` };
}

export const closureForm: Form<ClosureView, ClosureAnswer> = {
  viewSchema,
  answerSchema,
  blank: ({ of }) => ({ closures: blanks(of.length) }),
  validate: ({ machine, of }, { closures }, notation) => [
    ...tableDefects(closures.length <= of.length, closures),
    ...of.flatMap((set, row) =>
      setDefects(closureCell(row, set, notation), closures[row], machine.states),
    ),
  ],
};
