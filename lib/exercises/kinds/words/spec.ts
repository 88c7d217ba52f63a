import * as z from "zod";
import type { Budget } from "../../../automata/budget";
import type { Machine } from "../../../automata/machine";
import { complement, intersection } from "../../../automata/operations";
import { thompson } from "../../../automata/regex/thompson";
import { acceptor } from "../../../automata/run";
import { listWords } from "../../../automata/words";
import type { Context, SpecIssue } from "../../contract";
import { parsed } from "../../language/source";
import { readWord } from "../../language/words";
import { issueIf } from "../../worksheet/given";
import {
  examplesOf,
  languageIssues,
  languageOf,
  languageSchema,
} from "../../word-questions/language";
import { settingOf } from "../../word-questions/language";
import type { Subject } from "../../word-questions/membership";
import { LONGEST_WORD, wordFault } from "../../word-questions/word-text";
import { familyRecipeSchema } from "../../variants/families";
import { machineRecipeSchema } from "../../variants/machines";
import { counted } from "../../../text/wording";
import { LISTS, type List, type WordsView } from "./form";

const count = z.int().min(1).max(10);

export const specSchema = languageSchema.extend({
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
  const { alphabet } = settingOf(spec);
  return { words: words.map((word) => readWord(word, alphabet)) };
}

export function subjectOf(spec: WordsSpec, budget: Budget): Subject {
  const { given } = spec;
  const shown = given && ("machine" in given ? "machine" : parsed(given.regex, settingOf(spec)));
  return { machine: languageOf(spec, budget), shown };
}

/** The first words that a student may give for the list. */
export function allowedWords(spec: WordsSpec, list: List, limit: number, budget: Budget): string[] {
  const machine = languageOf(spec, budget);
  const side = list === "accept" ? machine : complement(machine, budget);
  const shown = examplesOf(spec)[list];
  const options = { limit: limit + shown.length, maxLength: LONGEST_WORD, budget };
  return listWords(atLeast(spec.find?.minLength ?? 0, side, budget), options)
    .filter((word) => !shown.includes(word))
    .slice(0, limit);
}

function atLeast(min: number, machine: Machine, budget: Budget): Machine {
  if (min === 0) return machine;
  const body = { kind: "class", symbols: machine.alphabet, any: true } as const;
  const long = thompson({ kind: "repeat", body, min, max: null }, { budget });
  return intersection(machine, long, budget);
}

export function checkWords(spec: WordsSpec, context: Context): SpecIssue[] {
  const { words, find, variants } = spec;
  const either = 'List "words" to say yes or no to, or ask students to "find" their own.';
  return [
    ...issueIf(!!words && !!variants, ["words"], "Variants choose their own words."),
    ...issueIf(!variants && !words === !find, words ? ["find"] : [], either),
    ...languageIssues(spec, context, (machine) => {
      const ask = askOf(spec);
      if ("words" in ask) return words ? listIssues(spec, ask.words, machine, context) : [];
      return LISTS.flatMap((list) => {
        const { length } = allowedWords(spec, list, ask[list], context.budget);
        const message = `Students have only ${counted(length, "word")} to choose from here.`;
        return issueIf(length < ask[list], ["find", list], message);
      });
    }),
  ];
}

function listIssues(
  spec: WordsSpec,
  words: readonly string[],
  machine: Machine,
  { budget }: Context,
): SpecIssue[] {
  const shown = Object.values(examplesOf(spec)).flat();
  const issues = words.flatMap((word, i) => {
    const message =
      wordFault(word, machine.alphabet)?.message ??
      (words.indexOf(word) < i ? "This word is listed twice." : undefined) ??
      (shown.includes(word) ? "This word is an example too, which gives it away." : undefined);
    return message ? [{ path: ["words", i], message }] : [];
  });
  if (issues.length > 0) return issues;
  const accepts = acceptor(machine, budget);
  const message = "List some words that are in the language, and some that are not.";
  return issueIf(new Set(words.map((word) => accepts(word))).size < 2, ["words"], message);
}
