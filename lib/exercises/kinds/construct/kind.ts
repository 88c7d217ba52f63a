import { FINITE } from "../../../drawing/sort";
import { machineAccidents } from "../../accidents/machine";
import { expressionAccidents } from "../../accidents/typed";
import type { Kind } from "../../contract";
import { factsOf } from "../../language/language-facts";
import { languageKey, languageKeysOf } from "../../language/language-key";
import { checkConstruct } from "./check";
import { constructForm, type ConstructAnswer, type ConstructView } from "./form";
import { generateConstruct } from "./generate";
import { gradeConstruct } from "./grade";
import { knownLanguages } from "./known-languages";
import { solveConstruct } from "./solve";
import { keyOf, needsKey, specSchema, type ConstructSpec } from "./spec";
import { viewOf } from "./view";
import { answerFile } from "./answer-file";
import { publicAnswerSchema } from "./shapes";
import { starters } from "./starters";
import { taskOf } from "./task";

/** The student builds a DFA, an NFA or a regex, which is graded by its language. */
export const constructKind: Kind<ConstructSpec, ConstructView, ConstructAnswer> = {
  ...constructForm,
  label: "Automaton or expression",
  taskOf,
  starters,
  starterOf: ({ preset }) => preset,
  inspection: {
    isConvertible: (spec) => !needsKey(spec),
    language: (spec, { budget }) => factsOf(keyOf(spec, budget), budget),
  },
  languageKeys: (spec) => languageKeysOf([...spec.given, spec.key, spec.secondKey], spec),
  grouping: {
    keyOf: ({ alphabet }, answer, { dialect }) => languageKey(answer, { alphabet, dialect }),
  },
  accidents: (spec, answer) =>
    "regex" in answer
      ? expressionAccidents(answer.regex)
      : machineAccidents(answer.machine, FINITE, spec.answer === "dfa"),
  knownLanguages,
  answerFile,
  publicAnswerSchema,
  specSchema,
  checkSpec: checkConstruct,
  view: viewOf,
  grade: gradeConstruct,
  solve: solveConstruct,
  generate: generateConstruct,
};
