import { chosenAccidents } from "../../accidents/typed";
import type { Context, Kind, SolutionStep } from "../../contract";
import { isIn } from "../../word-questions/language";
import { wordsInstruction, writeWord } from "../../word-questions/word-text";
import { counted, quote, quoteWord } from "../../../text/wording";
import { jsonAnswerFile } from "../../json-answer-file";
import { wordsForm, type WordsAnswer, type WordsView } from "./form";
import { generateWords } from "./generate";
import { gradeWords } from "./grade";
import { allowedWords, askOf, checkWords, examplesOf, specSchema, type WordsSpec } from "./spec";
import { starter } from "./starters";
import { subjectOf } from "./subject";

/** The student says which words are in a language, or finds words in it and outside it. */
export const wordsKind: Kind<WordsSpec, WordsView, WordsAnswer> = {
  ...wordsForm,
  label: starter.label,
  starters: [starter],
  inspection: {
    isConvertible: ({ given, variants }) => !!given || "states" in (variants ?? {}),
    language: (spec, context) => subjectOf(spec).facts(context),
  },
  languageKeys: (spec) => subjectOf(spec).keys(),
  grouping: "identical",
  accidents: chosenAccidents,
  isGuessable: ({ find }) => !find,
  answerFile: jsonAnswerFile,
  specSchema,
  checkSpec: checkWords,
  generate: generateWords,
  grade: gradeWords,

  view(spec, notation) {
    const subject = subjectOf(spec);
    const given = subject.given(notation);
    const language = {
      alphabet: [...subject.alphabet],
      ...(given && { given }),
      examples: examplesOf(spec),
    };
    const ask = askOf(spec);
    if ("words" in ask) {
      const task = "Say for each word whether it is in the language.";
      const empty = `${quote(notation.emptyWord)} is the empty word, which has no symbols.`;
      return {
        ...language,
        ask,
        task,
        instructions: [
          "Answer for every word: a blank counts as a mistake.",
          ...(ask.words.includes("") ? [empty] : []),
        ],
      };
    }
    const hasExamples = Object.values(language.examples).flat().length > 0;
    return {
      ...language,
      ask,
      task: `Give ${counted(ask.accept, "word")} in the language, and ${ask.reject} not in it.`,
      instructions: [
        wordsInstruction(language.alphabet, notation),
        `Your words must all be different${hasExamples ? ", and none may be an example" : ""}.`,
        ...(ask.minLength > 0 ? [`Each needs at least ${counted(ask.minLength, "symbol")}.`] : []),
      ],
    };
  },

  solve(spec, context) {
    const { budget, notation } = context;
    const ask = askOf(spec);
    if ("words" in ask) {
      const accepts = subjectOf(spec).acceptor(budget);
      const choices = ask.words.map((word) => accepts(word));
      return { answer: { choices }, steps: working(spec, ask.words, context) };
    }
    const accept = allowedWords(spec, "accept", ask.accept, budget);
    const reject = allowedWords(spec, "reject", ask.reject, budget);
    const write = (word: string): string => writeWord(word, subjectOf(spec).alphabet, notation);
    return {
      answer: { accept: accept.map(write), reject: reject.map(write) },
      steps: working(spec, [...accept, ...reject], context),
    };
  },
};

function working(spec: WordsSpec, words: readonly string[], context: Context): SolutionStep[] {
  const subject = subjectOf(spec);
  const { opening, why } = subject.working(context);
  const accepts = subject.acceptor(context.budget);
  return [
    ...opening,
    ...words.map((word) => {
      const fact = `${quoteWord(word, context.notation)} ${isIn(accepts(word))} the language.`;
      return { text: `${fact} ${why(word) ?? ""}`.trim() };
    }),
  ];
}
