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
import { methodViewSchema } from "../../worksheet/view";
import { quoteWord } from "../../../text/wording";

const viewSchema = methodViewSchema.extend({ word: z.string() });
const answerSchema = z.object({
  sets: textsSchema,
  accepted: z.boolean().nullable().default(null),
});

export type TraceView = z.infer<typeof viewSchema>;
export type TraceAnswer = z.infer<typeof answerSchema>;

/** From the empty word to the whole. */
export function prefixesOf(word: string): string[] {
  const symbols = [...word];
  return ["", ...symbols.map((_, i) => symbols.slice(0, i + 1).join(""))];
}

export function prefixCell(prefix: string, notation: Notation): NamedCell {
  return {
    cell: `sets.${[...prefix].length}`,
    name: `the set after ${quoteWord(prefix, notation)}`,
  };
}

export const traceForm: Form<TraceView, TraceAnswer> = {
  viewSchema,
  answerSchema,
  blank: ({ word }) => ({ sets: blanks(prefixesOf(word).length), accepted: null }),
  validate({ machine, word }, { sets }, notation) {
    const prefixes = prefixesOf(word);
    return [
      ...tableDefects(sets.length <= prefixes.length, sets),
      ...prefixes.flatMap((prefix, i) =>
        setDefects(prefixCell(prefix, notation), sets[i], machine.states),
      ),
    ];
  },
};
