import * as z from "zod";
import type { Budget } from "../../../automata/budget";
import type { Context, SpecIssue } from "../../contract";
import { readWord } from "../../language/words";
import { issueIf } from "../../worksheet/given";
import { examplesIn } from "../../context-free/described";
import { anySourceSchema } from "../../context-free/source";
import { languageSchema } from "../../word-questions/language";
import { wordFault } from "../../word-questions/word-text";
import { familyRecipeSchema } from "../../variants/families";
import { machineRecipeSchema } from "../../variants/machines";
import { counted } from "../../../text/wording";
import { LISTS, type List, type WordsView } from "./form";
import { subjectOf } from "./subject";

const count = z.int().min(1).max(10);

function widened(field: "given" | "key" | "secondKey"): z.ZodOptional<typeof anySourceSchema> {
  return anySourceSchema.optional().describe(languageSchema.shape[field].description!);
}

export const specSchema = languageSchema.extend({
  given: widened("given"),
  key: widened("key"),
  secondKey: widened("secondKey"),
  words: z.array(z.string()).max(40).optional().describe("The words to say yes or no to."),
  find: z
    .strictObject({
      accept: count.describe("How many words in the language."),
      reject: count.describe("How many words that are not in it."),
      minLength: z.int().min(0).max(30).default(0).describe("The least length of each."),
    })
    .optional()
    .describe("Has students find their own words, in place of a list."),
  variants: z
    .union([machineRecipeSchema, familyRecipeSchema])
    .optional()
    .describe("Gives each student a different NFA, or a different language of a family."),
});

export type WordsSpec = z.infer<typeof specSchema>;

export function askOf(spec: WordsSpec): WordsView["ask"] {
  const { find, words = [] } = spec;
  if (find) return { accept: find.accept, reject: find.reject, minLength: find.minLength };
  const { alphabet } = subjectOf(spec);
  return { words: words.map((word) => readWord(word, alphabet)) };
}

export function examplesOf(spec: WordsSpec): WordsView["examples"] {
  return examplesIn({ ...spec, alphabet: subjectOf(spec).alphabet });
}

/** The first words that a student may give for the list. */
export function allowedWords(spec: WordsSpec, list: List, limit: number, budget: Budget): string[] {
  const shown = examplesOf(spec)[list];
  return subjectOf(spec)
    .words(list === "accept", spec.find?.minLength ?? 0, limit + shown.length, budget)
    .filter((word) => !shown.includes(word))
    .slice(0, limit);
}

export function checkWords(spec: WordsSpec, context: Context): SpecIssue[] {
  const { words, find, variants } = spec;
  const either = 'List "words" to say yes or no to, or ask students to "find" their own.';
  return [
    ...issueIf(!!words && !!variants, ["words"], "Variants choose their own words."),
    ...issueIf(!variants && !words === !find, words ? ["find"] : [], either),
    ...subjectOf(spec).issues(context, () => {
      const ask = askOf(spec);
      if ("words" in ask) return words ? listIssues(spec, ask.words, context) : [];
      return LISTS.flatMap((list) => {
        const { length } = allowedWords(spec, list, ask[list], context.budget);
        const message = `Students have only ${counted(length, "word")} to choose from here.`;
        return issueIf(length < ask[list], ["find", list], message);
      });
    }),
  ];
}

function listIssues(spec: WordsSpec, words: readonly string[], { budget }: Context): SpecIssue[] {
  const subject = subjectOf(spec);
  const shown = Object.values(examplesOf(spec)).flat();
  const issues = words.flatMap((word, i) => {
    const message =
      wordFault(word, subject.alphabet)?.message ??
      (words.indexOf(word) < i ? "This word is listed twice." : undefined) ??
      (shown.includes(word) ? "This word is an example too, which gives it away." : undefined);
    return message ? [{ path: ["words", i], message }] : [];
  });
  if (issues.length > 0) return issues;
  const accepts = subject.acceptor(budget);
  const message = "List some words that are in the language, and some that are not.";
  return issueIf(new Set(words.map((word) => accepts(word))).size < 2, ["words"], message);
}
