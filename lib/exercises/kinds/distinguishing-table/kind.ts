import type { Kind } from "../../contract";
import { givenOf, variantOf } from "../../worksheet/given";
import { writeSet } from "../../worksheet/set-text";
import { randomDfa } from "../../variants/machines";
import { quote } from "../../../text/wording";
import { worksheetTraits } from "../../worksheet/traits";
import {
  distinguishingForm,
  EQUIVALENT,
  type DistinguishingAnswer,
  type DistinguishingView,
} from "./form";
import { gradeClasses } from "./grade-classes";
import { gradeWords } from "./grade-words";
import { solveDistinguishing } from "./solve";
import { checkDistinguishing, specSchema, type DistinguishingSpec } from "./spec";
import { starter } from "./starters";

/** The student gives a word that separates each pair of states, or the classes of equivalent ones. */
export const distinguishingKind: Kind<
  DistinguishingSpec,
  DistinguishingView,
  DistinguishingAnswer
> = {
  ...distinguishingForm,
  ...worksheetTraits,
  label: starter.label,
  starters: [starter],
  specSchema,
  checkSpec: checkDistinguishing,
  solve: solveDistinguishing,

  grade: (spec, { pairs, classes }, context) =>
    spec.answer === "words"
      ? gradeWords(givenOf(spec), pairs, context)
      : gradeClasses(givenOf(spec), classes, context),

  generate: (template, seed, { budget }) =>
    variantOf(template, seed, ({ states, minimal }, alphabet, random) => {
      // Unless the author says otherwise, there is something to merge.
      const merging: [number, number] = [Math.max(2, states - 2), Math.max(2, states - 1)];
      return {
        given: {
          machine: randomDfa({ states, minimal: minimal ?? merging }, alphabet, random, budget),
        },
      };
    }),

  view(spec, notation) {
    const machine = givenOf(spec);
    const { answer } = spec;
    if (answer === "classes") {
      const example = quote(writeSet(machine.states.slice(0, 2), machine.states, notation));
      const instructions = [
        "Two states are equivalent if the same words are accepted from both. Every state belongs to one class, even if it is alone there or cannot be reached.",
        `Write each class as a set, like ${example}, in any order.`,
      ];
      return {
        machine,
        answer,
        task: "Sort the states into classes of equivalent states.",
        instructions,
      };
    }
    const typable = machine.alphabet.includes("=") ? "" : " (or `=`)";
    const instructions = [
      "A word separates two states if it is accepted from just one of them. Any such word will do.",
      `Write ${quote(notation.emptyWord)} for the empty word, and \`${EQUIVALENT}\`${typable} where no word separates the pair. A blank is no answer.`,
    ];
    const task =
      "For each pair of states, give a word that separates them, or say that they are equivalent.";
    return { machine, answer, task, instructions };
  },
};
