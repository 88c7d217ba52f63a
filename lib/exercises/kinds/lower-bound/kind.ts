import { dfaToMachine } from "../../../automata/dfa";
import { separatingWord } from "../../../automata/distinguish";
import type { Machine } from "../../../automata/machine";
import { minimalDfa } from "../../../automata/minimize";
import { showWord } from "../../../automata/notation";
import { chosenAccidents } from "../../accidents/typed";
import type { Context, Kind, SolutionStep } from "../../contract";
import { languageOf, languageView } from "../../word-questions/language";
import { wordsInstruction, writeWord } from "../../word-questions/word-text";
import { pictured, tabled } from "../../steps";
import { jsonAnswerFile } from "../../json-answer-file";
import { languageFacts, languageKeys } from "../../word-questions/facts";
import { shortestWords } from "./classes";
import { lowerBoundForm, type LowerBoundAnswer, type LowerBoundView } from "./form";
import { gradeLowerBound } from "./grade";
import { boundOf, checkLowerBound, generateLowerBound, specSchema } from "./spec";
import type { LowerBoundSpec } from "./spec";
import { starter } from "./starters";

const MOST_TABLED = 16;

/** The student gives words that no DFA for the language can take to the same state. */
export const lowerBoundKind: Kind<LowerBoundSpec, LowerBoundView, LowerBoundAnswer> = {
  ...lowerBoundForm,
  label: starter.label,
  starters: [starter],
  inspection: { isConvertible: () => false, language: languageFacts },
  languageKeys,
  grouping: "identical",
  accidents: chosenAccidents,
  answerFile: jsonAnswerFile,
  specSchema,
  checkSpec: checkLowerBound,
  generate: generateLowerBound,
  grade: gradeLowerBound,

  view(spec, notation) {
    const language = languageView(spec, notation);
    const states = boundOf(spec);
    return {
      ...language,
      states,
      task: `Show that every DFA for the language has at least ${states} states: give ${states} words, any two of which can be told apart.`,
      instructions: [
        "Two words can be told apart if some ending, added to both, puts just one of them in the language. The ending may be empty, and your words need not be in the language.",
        "A DFA here has a move on every symbol in every state, so a dead state counts.",
        wordsInstruction(language.alphabet, notation),
      ],
    };
  },

  solve(spec, context) {
    const { budget, notation } = context;
    const dfa = minimalDfa(languageOf(spec, budget), budget);
    const machine = dfaToMachine(dfa, undefined, budget);
    const chosen = [...shortestWords(dfa, boundOf(spec))].map(([state, word]) => ({
      state: machine.states[state]!,
      word,
    }));
    const { length } = chosen;
    return {
      answer: { words: chosen.map(({ word }) => writeWord(word, dfa.alphabet, notation)) },
      steps: [
        pictured(
          "Ask what a DFA has to remember about the symbols read so far. The minimal DFA has one state for each possibility.",
          machine,
        ),
        tabled(
          `Take a word that leads to each of ${length} different states.`,
          ["Word", "State"],
          chosen.map(({ word, state }) => [showWord(word, notation), state]),
        ),
        endings(machine, chosen, context),
        {
          text: `A DFA that took two of these words to one state would accept both or neither after their ending, and so be wrong about one. So it has at least ${length} states.`,
        },
      ],
    };
  },
};

function endings(
  machine: Machine,
  chosen: readonly { state: string; word: string }[],
  { budget, notation }: Context,
): SolutionStep {
  const some = chosen.slice(0, MOST_TABLED);
  const which = some.length < chosen.length ? ` of the first ${MOST_TABLED} words` : "";
  const columns = some.slice(0, -1);
  return tabled(
    `For each pair${which}, this ending puts just one of the two in the language.`,
    ["", ...columns.map(({ word }) => showWord(word, notation))],
    some
      .slice(1)
      .map((row, i) => [
        showWord(row.word, notation),
        ...columns.map(({ state }, j) =>
          j > i ? "" : showWord(separatingWord(machine, row.state, state, budget)!, notation),
        ),
      ]),
  );
}
