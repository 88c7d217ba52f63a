import { showLabel } from "../../../drawing/turing-labels";
import { HALTING_RULE, LEFT_EDGE_RULES } from "../../../text/turing-wording";
import { quote, quoteWord } from "../../../text/wording";
import { moveAt } from "../../../turing/configuration";
import { moveKey } from "../../../turing/machine";
import { workedAccidents } from "../../accidents/typed";
import type { Kind } from "../../contract";
import { jsonAnswerFile } from "../../json-answer-file";
import { tabled } from "../../steps";
import { configurationsForm, type ConfigurationsAnswer, type ConfigurationsView } from "./form";
import { gradeConfigurations } from "./grade";
import { checkConfigurations, runOf, specSchema, wordOf, type ConfigurationsSpec } from "./spec";
import { starter } from "./starters";
import { blankOf, showConfiguration } from "./text";

/** The student writes out the run of a Turing machine. */
export const configurationsKind: Kind<
  ConfigurationsSpec,
  ConfigurationsView,
  ConfigurationsAnswer
> = {
  ...configurationsForm,
  label: starter.label,
  starters: [starter],
  specSchema,
  checkSpec: checkConfigurations,
  grade: gradeConfigurations,
  inspection: { isConvertible: () => true, language: () => undefined },
  languageKeys: (spec) => [
    JSON.stringify([wordOf(spec), spec.given.turing.transitions.map(moveKey).sort()]),
  ],
  grouping: "identical",
  accidents: workedAccidents,
  answerFile: jsonAnswerFile,

  view(spec, notation) {
    const machine = spec.given.turing;
    const word = wordOf(spec);
    const blanks =
      machine.leftEdge === "none"
        ? "Blanks at either end may be left out."
        : "Write the tape from its first cell. Blanks at its right end may be left out.";
    return {
      machine,
      word,
      rows: runOf(spec).length,
      task: `Write out the configurations of the run on ${quoteWord(word, notation)}, and say whether the machine accepts the word.`,
      instructions: [
        "A configuration is the tape, with the state written just before the symbol under the head: in `ab q cd` the head is on `c`.",
        `The blank is ${quote(blankOf(machine, notation))}, and you may type it as \`_\`. ${blanks}`,
        LEFT_EDGE_RULES[machine.leftEdge],
        HALTING_RULE,
      ],
    };
  },

  solve(spec, { notation }) {
    const machine = spec.given.turing;
    const run = runOf(spec);
    const configurations = run.map((now) => showConfiguration(now, machine, notation));
    const { state } = run.at(-1)!;
    const accepted = machine.accept.includes(state);
    const rows = run.map((now, step) => {
      const move = moveAt(machine, now);
      const next = move ? `${showLabel(move, notation)}, to ${move.to}` : "none";
      return [String(step), configurations[step]!, next];
    });
    const text =
      "In each configuration, find the move for the state and the symbol just after it. Write, move the head, and change the state.";
    const end = `The machine halts in ${quote(state)}, which is ${accepted ? "" : "not "}an accepting state, so it ${accepted ? "accepts" : "rejects"} the word.`;
    return {
      answer: { configurations, accepted },
      steps: [tabled(text, ["Step", "Configuration", "Next move"], rows), { text: end }],
    };
  },
};
