import * as z from "zod";
import type { Form } from "../../contract";
import { blanks, textsSchema, type NamedCell } from "../../worksheet/cells";
import { answerDefects, languageViewSchema } from "../../word-questions/view";
import { wordIn, wordListDefects } from "../../word-questions/word-text";

const viewSchema = languageViewSchema.extend({ states: z.int() });
const answerSchema = z.object({ words: textsSchema });

export type LowerBoundView = z.infer<typeof viewSchema>;
export type LowerBoundAnswer = z.infer<typeof answerSchema>;

export function wordCell(row: number): NamedCell {
  return { cell: `words.${row}`, name: `word ${row + 1}` };
}

export const lowerBoundForm: Form<LowerBoundView, LowerBoundAnswer> = {
  viewSchema,
  answerSchema,
  blank: ({ states }) => ({ words: blanks(states) }),
  validate: ({ states, alphabet }, { words }) => [
    ...answerDefects({
      fits: words.length <= states,
      begun: words.some((text) => wordIn(text, alphabet) !== undefined),
    }),
    ...wordListDefects(
      words.map((text, row) => ({ namedCell: wordCell(row), text })),
      alphabet,
    ),
  ],
};
