import { showWord } from "../../../automata/notation";
import { run } from "../../../automata/run";
import type { Kind } from "../../contract";
import { givenOf, hasEpsilonMoves } from "../../worksheet/given";
import { setInstruction } from "../../worksheet/instructions";
import { movesOf } from "../../worksheet/moves";
import { quoteSet, writeSet, type StateSet } from "../../worksheet/set-text";
import { pictured, tabled } from "../../steps";
import { quote } from "../../../text/wording";
import { worksheetTraits } from "../../worksheet/traits";
import { prefixesOf, traceForm, type TraceAnswer, type TraceView } from "./form";
import { gradeTrace } from "./grade";
import { checkTrace, generateTrace, specSchema, type TraceSpec } from "./spec";
import { starter } from "./starters";

/** The student gives the set of states after each prefix of a word. */
export const traceKind: Kind<TraceSpec, TraceView, TraceAnswer> = {
  ...traceForm,
  ...worksheetTraits,
  label: starter.label,
  starters: [starter],
  specSchema,
  checkSpec: checkTrace,
  grade: gradeTrace,
  generate: generateTrace,

  view(spec, notation) {
    const { word = "" } = spec;
    const machine = givenOf(spec);
    const closing = `Each set includes all that ${notation.emptyWord}-moves lead to.`;
    return {
      machine,
      word,
      task: `Give the set of states that the machine can be in after each prefix of ${quote(word)}, and say whether it accepts the word.`,
      instructions: [
        ...(hasEpsilonMoves(machine) ? [closing] : []),
        setInstruction(machine, notation),
      ],
    };
  },

  solve(spec, context) {
    const { budget, notation } = context;
    const { word = "" } = spec;
    const machine = givenOf(spec);
    const moves = movesOf(machine, context);
    const { accepted, afterEachPrefix: sets } = run(machine, word, budget);
    const show = (set: StateSet): string => writeSet(set, machine.states, notation);
    const symbols = [...word];
    const silent = hasEpsilonMoves(machine);
    const closure = `${notation.emptyWord}-closure`;
    const used = machine.transitions.filter(([from, symbol]) =>
      sets.some((set, i) => set.includes(from) && (symbol === "" || symbol === symbols[i])),
    );
    const steps = [
      tabled(
        `Begin at the start. For each symbol, collect every state that a member of the set before moves to.${silent ? ` Take the ${closure} each time, and at the start too.` : ""}`,
        ["Prefix", "States reached", ...(silent ? [`Their ${closure}`] : [])],
        prefixesOf(word).map((prefix, i) => [
          showWord(prefix, notation),
          ...(silent
            ? [show(i === 0 ? machine.start : moves.move(sets[i - 1]!, symbols[i - 1]!))]
            : []),
          show(sets[i]!),
        ]),
      ),
      pictured(
        `The last set, ${quoteSet(sets.at(-1)!, notation)}, has ${accepted ? "an" : "no"} accepting state, so the machine ${accepted ? "accepts" : "rejects"} ${quote(word)}. These are the moves that some branch took.`,
        { ...machine, transitions: used },
      ),
    ];
    return { answer: { sets: sets.map(show), accepted }, steps };
  },
};
