import { minimize } from "../../../automata/minimize";
import { acceptor } from "../../../automata/run";
import type { Context, Kind, SolutionStep } from "../../contract";
import { isIn, languageView, settingOf } from "../../word-questions/language";
import { whyMember } from "../../word-questions/membership";
import { wordsInstruction, writeWord } from "../../word-questions/word-text";
import { pictured } from "../../steps";
import { counted, quote, quoteWord } from "../../../text/wording";
import { jsonAnswerFile } from "../../json-answer-file";
import { languageFacts, languageKeys } from "../../word-questions/facts";
import { wordsForm, type WordsAnswer, type WordsView } from "./form";
import { generateWords } from "./generate";
import { gradeWords } from "./grade";
import { allowedWords, askOf, checkWords, specSchema, subjectOf, type WordsSpec } from "./spec";
import { starter } from "./starters";

/** The student says which words are in a language, or finds words in it and outside it. */
export const wordsKind: Kind<WordsSpec, WordsView, WordsAnswer> = {
  ...wordsForm,
  label: starter.label,
  starters: [starter],
  inspection: {
    isConvertible: ({ given, variants }) => !!given || "states" in (variants ?? {}),
    language: languageFacts,
  },
  languageKeys,
  grouping: "identical",
  isGuessable: ({ find }) => !find,
  answerFile: jsonAnswerFile,
  specSchema,
  checkSpec: checkWords,
  generate: generateWords,
  grade: gradeWords,

  view(spec, notation) {
    const language = languageView(spec, notation);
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
      const accepts = acceptor(subjectOf(spec, budget).machine, budget);
      const choices = ask.words.map((word) => accepts(word));
      return { answer: { choices }, steps: working(spec, ask.words, context) };
    }
    const accept = allowedWords(spec, "accept", ask.accept, budget);
    const reject = allowedWords(spec, "reject", ask.reject, budget);
    const write = (word: string): string => writeWord(word, settingOf(spec).alphabet, notation);
    return {
      answer: { accept: accept.map(write), reject: reject.map(write) },
      steps: working(spec, [...accept, ...reject], context),
    };
  },
};

/** For a described language, the key's machine is drawn first so that words can be run on it. */
function working(spec: WordsSpec, words: readonly string[], context: Context): SolutionStep[] {
  const { budget, notation } = context;
  const own = subjectOf(spec, budget);
  const subject = own.shown
    ? own
    : { machine: minimize(own.machine, budget), shown: "machine" as const };
  const accepts = acceptor(subject.machine, budget);
  return [
    ...(own.shown ? [] : [pictured("Run each word on a DFA for the language.", subject.machine)]),
    ...words.map((word) => {
      const fact = `${quoteWord(word, notation)} ${isIn(accepts(word))} the language.`;
      return { text: `${fact} ${whyMember(subject, word, context) ?? ""}`.trim() };
    }),
  ];
}
