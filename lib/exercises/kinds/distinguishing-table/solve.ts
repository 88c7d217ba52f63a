import { equivalentStates, minimizationSteps, separatingWord } from "../../../automata/distinguish";
import { showWord } from "../../../automata/notation";
import type { Context, Solution } from "../../contract";
import { givenOf } from "../../worksheet/given";
import { movesOf } from "../../worksheet/moves";
import { quoteSet, writeSet } from "../../worksheet/set-text";
import { pictured, tabled } from "../../steps";
import { listed, quote } from "../../../text/wording";
import { EQUIVALENT, staircaseOf, type DistinguishingAnswer } from "./form";
import type { DistinguishingSpec } from "./spec";

/** The table-filling algorithm: round k finds the pairs whose shortest separating word has k symbols. */
export function solveDistinguishing(
  spec: DistinguishingSpec,
  context: Context,
): Solution<DistinguishingAnswer> {
  const { budget, notation } = context;
  const dfa = givenOf(spec);
  const moves = movesOf(dfa, context);
  const staircase = staircaseOf(dfa).map((row) =>
    row.map(({ p, q }) => ({ p, q, word: separatingWord(dfa, p, q, budget) })),
  );
  const rounds: string[][][] = [];
  for (const { p, q, word } of staircase.flat()) {
    if (word === undefined) continue;
    const [symbol, ...rest] = word;
    const how =
      symbol === undefined
        ? []
        : [symbol, [p, q].flatMap((state) => moves.move([state], symbol)).join(" and ")];
    const round = symbol === undefined ? 0 : rest.length + 1;
    (rounds[round] ??= []).push([`${p} and ${q}`, ...how, showWord(word, notation)]);
  }
  const classes = equivalentStates(dfa, budget);
  const { unreachable, result } = minimizationSteps(dfa, context);
  const dropping =
    unreachable.length > 0
      ? `, and dropping ${listed(unreachable.map(quote))}, which no word leads to,`
      : "";
  const steps = [
    ...rounds.map((rows, round) =>
      round === 0
        ? tabled(
            "The empty word separates each accepting state from each other state.",
            ["Pair", "Word"],
            rows,
          )
        : tabled(
            `Round ${round}. If a symbol takes a pair to one that is already separated, put the symbol in front of that pair's word.`,
            ["Pair", "Symbol", "Leads to", "Word"],
            rows,
          ),
    ),
    {
      text: `No further pair can be separated. The classes of equivalent states are ${listed(classes.map((members) => quoteSet(members, notation)))}.`,
    },
    pictured(`Making one state of each class${dropping} gives the minimal DFA.`, result),
  ];
  if (spec.answer === "classes") {
    return {
      steps,
      answer: {
        pairs: [],
        classes: classes.map((members) => writeSet(members, dfa.states, notation)),
      },
    };
  }
  const pairs = staircase.map((row) =>
    row.map(({ word }) => (word === undefined ? EQUIVALENT : showWord(word, notation))),
  );
  return { steps, answer: { pairs, classes: [] } };
}
