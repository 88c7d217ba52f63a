import * as z from "zod";
import type { Defect } from "../../../automata/defect";
import { shownSchema } from "../../context-free/shown";
import type { Form } from "../../contract";
import { blanks, defectAt, textsSchema, type NamedCell } from "../../worksheet/cells";
import { answerDefects, choiceSchema, languageViewSchema } from "../../word-questions/view";
import { wordFault, wordIn, wordListDefects } from "../../word-questions/word-text";
import { counted } from "../../../text/wording";

const viewSchema = languageViewSchema.extend({
  given: shownSchema.optional(),
  ask: z.union([
    z.object({ words: z.array(z.string()) }),
    z.object({ accept: z.int(), reject: z.int(), minLength: z.int() }),
  ]),
});

const answerSchema = z.union([
  z.object({ choices: z.array(choiceSchema).max(100) }),
  z.object({ accept: textsSchema, reject: textsSchema }),
]);

export type WordsView = z.infer<typeof viewSchema>;
export type WordsAnswer = z.infer<typeof answerSchema>;
export type Wanted = Extract<WordsView["ask"], { accept: number }>;
export type Found = Extract<WordsAnswer, { accept: string[] }>;

export const LISTS = ["accept", "reject"] as const;
export type List = (typeof LISTS)[number];

export function choiceCell(row: number): string {
  return `choices.${row}`;
}

export function foundCell(list: List, row: number): NamedCell {
  const where = list === "accept" ? "in" : "not in";
  return { cell: `${list}.${row}`, name: `word ${row + 1} ${where} the language` };
}

export function foundFields(
  wanted: Wanted,
  found: Found,
): { list: List; namedCell: NamedCell; text: string | undefined }[] {
  return LISTS.flatMap((list) =>
    blanks(wanted[list]).map((_, row) => ({
      list,
      namedCell: foundCell(list, row),
      text: found[list][row],
    })),
  );
}

export const wordsForm: Form<WordsView, WordsAnswer> = {
  viewSchema,
  answerSchema,
  blank: ({ ask }) =>
    "words" in ask
      ? { choices: ask.words.map(() => null) }
      : { accept: blanks(ask.accept), reject: blanks(ask.reject) },
  validate(view, answer) {
    const { ask } = view;
    if ("accept" in ask && "accept" in answer) return foundDefects(view, ask, answer);
    const choices = "choices" in answer ? answer.choices : undefined;
    return answerDefects({
      fits: "words" in ask && !!choices && choices.length <= ask.words.length,
      begun: !!choices?.some((choice) => choice !== null),
    });
  },
};

function foundDefects({ alphabet, examples }: WordsView, wanted: Wanted, found: Found): Defect[] {
  const fields = foundFields(wanted, found);
  const shown = [...examples.accept, ...examples.reject];
  return [
    ...answerDefects({
      fits: LISTS.every((list) => found[list].length <= wanted[list]),
      begun: fields.some(({ text }) => wordIn(text, alphabet) !== undefined),
    }),
    ...wordListDefects(fields, alphabet),
    ...fields.flatMap(({ namedCell, text }) => {
      const word = wordIn(text, alphabet);
      if (word === undefined || wordFault(word, alphabet)) return [];
      if (shown.includes(word)) {
        return [defectAt(namedCell, "example-word", "This is one of the examples. Find your own.")];
      }
      if ([...word].length >= wanted.minLength) return [];
      const message = `Each word needs at least ${counted(wanted.minLength, "symbol")}.`;
      return [defectAt(namedCell, "too-short", message)];
    }),
  ];
}
