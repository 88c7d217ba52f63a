import * as z from "zod";
import type { Defect } from "../../../automata/defect";
import { listed, quote } from "../../../text/wording";
import type { Form } from "../../contract";
import {
  blanks,
  defectAt,
  isBlank,
  tableDefects,
  textsSchema,
  type NamedCell,
} from "../../worksheet/cells";
import { readSet } from "../../worksheet/set-text";

const viewSchema = z.object({
  task: z.string(),
  instructions: z.array(z.string()),
  grammar: z.string(),
  variables: z.array(z.string()),
  word: z.string(),
});

/** `rows[length - 1][from]`, as typed. */
const answerSchema = z.object({
  rows: z.array(textsSchema).max(100),
  accepted: z.boolean().nullable().default(null),
});

export type CykView = z.infer<typeof viewSchema>;
export type CykAnswer = z.infer<typeof answerSchema>;

export interface Stretch {
  readonly from: number;
  readonly length: number;
}

/** A row for each length, the shortest first. */
export function stretchesOf(word: string): Stretch[][] {
  const symbols = [...word];
  return symbols.map((_, row) =>
    symbols.slice(row).map((_symbol, from) => ({ from, length: row + 1 })),
  );
}

export function textOf(word: string, { from, length }: Stretch): string {
  return [...word].slice(from, from + length).join("");
}

export function stretchCell(word: string, stretch: Stretch): NamedCell {
  const { from, length } = stretch;
  const where = length === 1 ? `position ${from + 1}` : `positions ${from + 1} to ${from + length}`;
  return {
    cell: `rows.${length - 1}.${from}`,
    name: `the cell for ${quote(textOf(word, stretch))} at ${where}`,
  };
}

function cellDefects(namedCell: NamedCell, text = "", variables: readonly string[]): Defect[] {
  const reading = isBlank(text) ? undefined : readSet(text, variables);
  if (!reading || reading.ok) return [];
  const { code, message } = reading.defect;
  if (code === "ambiguous-set") return [defectAt(namedCell, code, message)];
  const advice = `Write a set of variables, out of ${listed(variables.map(quote))}, or \`∅\`.`;
  return [defectAt(namedCell, "bad-set", advice)];
}

export const cykForm: Form<CykView, CykAnswer> = {
  viewSchema,
  answerSchema,
  blank: ({ word }) => ({
    rows: stretchesOf(word).map(({ length }) => blanks(length)),
    accepted: null,
  }),
  validate({ word, variables }, { rows }) {
    const table = stretchesOf(word);
    const fits = rows.every((row, i) => row.length <= (table[i]?.length ?? 0));
    return [
      ...tableDefects(fits, rows.flat()),
      ...table
        .flat()
        .flatMap((stretch) =>
          cellDefects(
            stretchCell(word, stretch),
            rows[stretch.length - 1]?.[stretch.from],
            variables,
          ),
        ),
    ];
  },
};
