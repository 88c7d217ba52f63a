import { Budget, LimitError } from "../../../automata/budget";
import { shortLength, wordsUpTo } from "../../../turing/test-words";
import { TURING } from "../../../drawing/turing-sort";
import { machineAccidents } from "../../accidents/machine";
import type { Kind } from "../../contract";
import { answerFile } from "./answer-file";
import { checkTuring } from "./check";
import { publicAnswerSchema, turingForm, type TuringAnswer, type TuringView } from "./form";
import { gradeTuring } from "./grade";
import { KeyError, keyIssues, oracleOf } from "./key";
import { knownLanguages } from "./known-languages";
import { solveTuring } from "./solve";
import { specSchema, type TuringSpec } from "./spec";
import { starters } from "./starters";
import { inputsOf, suiteOf } from "./suite";
import { viewOf } from "./view";

const WORDS_SHOWN = 6;
const NAMING = { words: 400, steps: 500_000 };

/** The student builds or repairs a Turing machine, which is tested on words. */
export const turingKind: Kind<TuringSpec, TuringView, TuringAnswer> = {
  ...turingForm,
  label: "Turing machine",
  taskOf: ({ task }) => `Turing machine for a ${task === "compute" ? "function" : "language"}`,
  starters,
  starterOf: ({ given, task }) => starters[given ? 2 : task === "compute" ? 1 : 0]!.id,
  specSchema,
  publicAnswerSchema,
  checkSpec: checkTuring,
  view: viewOf,
  grade: gradeTuring,
  solve: solveTuring,
  grouping: "identical",
  accidents: ({ alphabet }, { machine }) => machineAccidents({ ...machine, alphabet }, TURING),
  answerFile,
  knownLanguages,

  inspection: {
    isConvertible: () => false,
    language(spec) {
      if (spec.task === "compute") return undefined;
      const { cases } = suiteOf(spec);
      const first = (side: boolean): string[] =>
        cases.flatMap(({ word, wanted }) => (wanted === side ? [word] : [])).slice(0, WORDS_SHOWN);
      return { accepted: first(true), rejected: first(false) };
    },
  },

  /** What the first words come to. Two languages that begin alike are merely withheld together. */
  languageKeys(spec) {
    const { alphabet, key, longest } = spec;
    if (keyIssues(key, spec, []).length > 0) return [];
    const budget = new Budget(NAMING.steps);
    const words = wordsUpTo(
      alphabet.toSorted(),
      shortLength(alphabet.length, Math.min(longest, 16), NAMING.words),
    );
    try {
      const oracle = oracleOf(key, spec, budget);
      const results = words.filter(inputsOf(spec, budget)).map((word) => [word, oracle(word)]);
      return [JSON.stringify(["turing", results.filter(([, result]) => result !== false)])];
    } catch (error) {
      if (error instanceof LimitError || error instanceof KeyError) return [];
      throw error;
    }
  },
};
