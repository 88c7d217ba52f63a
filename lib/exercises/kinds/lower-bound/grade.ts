import { dfaToMachine, type Dfa } from "../../../automata/dfa";
import { shortestWord } from "../../../automata/language";
import { minimalDfa } from "../../../automata/minimize";
import type { Context, Mark } from "../../contract";
import type { Note } from "../../feedback";
import { blanks } from "../../worksheet/cells";
import { languageOf } from "../../word-questions/language";
import { wordIn } from "../../word-questions/word-text";
import { within } from "../../within";
import { quoteWord } from "../../../text/wording";
import { isTrap, shortestWords, stateAfter } from "./classes";
import { wordCell, type LowerBoundAnswer } from "./form";
import { boundOf, type LowerBoundSpec } from "./spec";

/** Words typed at random land in about two thirds of the classes, which must not pay. */
const PENALTY = 4;
const SCORING =
  "A word counts if it can be told apart from each word before it. Each word that does not count, or is left blank, costs four times its share of the marks, and the score never goes below 0.";
const MOST_DIAGNOSES = 5;
const MOST_REPAIRS = 10;
const DIAGNOSIS_STEPS = 100_000;

interface Clash {
  readonly cell: string;
  readonly state: number;
  readonly words: readonly [string, string];
}

export function gradeLowerBound(
  spec: LowerBoundSpec,
  answer: LowerBoundAnswer,
  context: Context,
): Mark {
  const { budget, notation } = context;
  const dfa = minimalDfa(languageOf(spec, budget), budget);
  const bound = boundOf(spec);
  if (bound > dfa.size) throw new Error("The problem's bound is false.");
  const reached = new Map<number, string>();
  const clashes: Clash[] = [];
  const cells = blanks(bound).map((_, row) => {
    const { cell } = wordCell(row);
    const word = wordIn(answer.words[row], dfa.alphabet);
    if (word === undefined) return { cell, mark: "wrong" } as const;
    const state = stateAfter(dfa, word);
    const earlier = reached.get(state);
    if (earlier === undefined) reached.set(state, word);
    else clashes.push({ cell, state, words: [earlier, word] });
    return { cell, mark: earlier === undefined ? "right" : "wrong" } as const;
  });
  const short = bound - reached.size;
  if (short === 0) return { correct: true, score: 1, feedback: { scoring: SCORING, cells } };

  const [first] = clashes;
  const evidence = first
    ? `No ending separates ${pairOf(first, context)}: whatever you add to both, they are both in the language or both outside it.`
    : "Some words are still blank.";
  const unused = [...shortestWords(dfa, bound)].filter(([state]) => !reached.has(state));
  return {
    correct: false,
    score: Math.max(0, 1 - (PENALTY * short) / bound),
    feedback: {
      scoring: SCORING,
      summary: `${evidence} So far your words show a bound of ${reached.size}, not ${bound}.`,
      cells,
      diagnosis: clashes.slice(0, MOST_DIAGNOSES).map((clash) => diagnose(clash, dfa, context)),
      repair: cells
        .flatMap(({ cell, mark }, row) => (mark === "wrong" ? [{ cell, row }] : []))
        .slice(0, MOST_REPAIRS)
        .map(({ cell, row }, i) => ({
          code: "cell-value",
          cell,
          message: `Word ${row + 1} could be ${quoteWord(unused[i]![1], notation)}.`,
        })),
    },
  };
}

function pairOf({ words }: Clash, { notation }: Context): string {
  return words.map((word) => quoteWord(word, notation)).join(" and ");
}

function diagnose(clash: Clash, dfa: Dfa, context: Context): Note {
  const { cell, state } = clash;
  const pair = pairOf(clash, context);
  if (isTrap(dfa, state)) {
    const [code, stay] = dfa.accepting[state] ? ["both-safe", "in"] : ["both-dead", "outside"];
    const message = `${pair} stay ${stay} the language whatever follows. Only one word like that can count.`;
    return { code, cell, message };
  }
  const ending = within(context, DIAGNOSIS_STEPS, (budget) => {
    const machine = dfaToMachine(dfa, undefined, budget);
    return shortestWord({ ...machine, start: [machine.states[state]!] }, budget);
  });
  const such = ending === undefined ? "" : `, such as ${quoteWord(ending, context.notation)}`;
  const message = `Exactly the same endings make ${pair} into words of the language${such}. A DFA need not remember how the two differ.`;
  return { code: "same-endings", cell, message };
}
