import { PUSHDOWN } from "../../../drawing/pushdown";
import { machineAccidents } from "../../accidents/machine";
import { grammarAccidents } from "../../accidents/typed";
import { contextFreeFacts, describedKeys, languageIn, nameOf } from "../../context-free/described";
import { grammarIn, LEAST_CHECKED } from "../../context-free/shown";
import type { Kind } from "../../contract";
import { combinationsOf, drawParameters } from "../../variants/parameters";
import { seededRandom } from "../../variants/random";
import { answerFile } from "./answer-file";
import { checkContextFree, MOST_COMBINATIONS } from "./check";
import { builtBy, contextFreeForm, publicAnswerSchema } from "./form";
import type { ContextFreeAnswer, ContextFreeView } from "./form";
import { gradeContextFree } from "./grade";
import { knownLanguages } from "./known-languages";
import { findSolution } from "./solve";
import { filled, specSchema, termsOf, type ContextFreeSpec } from "./spec";
import { starters } from "./starters";
import { viewOf } from "./view";

const GROUPING = { length: LEAST_CHECKED, steps: 3_000_000 };

/** The student builds a grammar or a pushdown automaton, which is graded by its language. */
export const contextFreeKind: Kind<ContextFreeSpec, ContextFreeView, ContextFreeAnswer> = {
  ...contextFreeForm,
  ...{ starters, specSchema, publicAnswerSchema, answerFile, knownLanguages },
  label: "Grammar or pushdown automaton",
  taskOf: ({ answer }) => (answer === "pda" ? "Build a pushdown automaton" : "Write a grammar"),
  checkSpec: checkContextFree,
  view: viewOf,
  grade: gradeContextFree,

  starterOf({ given, answer }) {
    const isRewrite = answer !== "pda" && "grammar" in Object(given);
    return starters[isRewrite ? 3 : given ? 2 : answer === "pda" ? 1 : 0]!.id;
  },

  solve(spec, context) {
    const solution = findSolution(spec, context);
    if (!solution) throw new Error("The problem has no answer that keeps its rules.");
    return solution;
  },

  generate(spec, seed) {
    if (!spec.variants) return undefined;
    const parameters = drawParameters(spec.variants, seededRandom(seed));
    return { spec: filled(spec, parameters), parameters };
  },

  inspection: {
    isConvertible: ({ given, rules }) =>
      !!given && !rules.unambiguous && !rules.deterministic && !rules.form?.includes("greibach"),
    language: (spec, { budget }) => contextFreeFacts(languageIn(spec, budget), budget),
  },

  languageKeys(spec) {
    const all = spec.variants ? combinationsOf(spec.variants).slice(0, MOST_COMBINATIONS) : [{}];
    return all.flatMap((values) => describedKeys(filled(spec, values)));
  },

  accidents(spec, answer) {
    const { alphabet } = termsOf(spec);
    return "grammar" in answer
      ? grammarAccidents(grammarIn(answer.grammar, alphabet), answer.grammar)
      : machineAccidents({ ...answer.machine, alphabet }, PUSHDOWN);
  },

  grouping: { keyOf: (spec, answer) => nameOf(() => builtBy(answer, termsOf(spec)), GROUPING) },
};
