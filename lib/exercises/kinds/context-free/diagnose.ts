import type { Budget } from "../../../automata/budget";
import type { Notation } from "../../../automata/notation";
import { census } from "../../../context-free/comparison/words";
import type { Grammar } from "../../../context-free/grammar";
import { isGrammar } from "../../../context-free/language";
import type { Pda } from "../../../context-free/pda";
import { grammarPrinter } from "../../../context-free/text/print";
import { variableFacts } from "../../../context-free/variables";
import { listed, quote, quoteWord } from "../../../text/wording";
import { whyAccepted, whyDerived } from "../../context-free/explain";
import { LEAST_CHECKED } from "../../context-free/shown";
import type { Context } from "../../contract";
import type { Note } from "../../feedback";
import { within } from "../../within";
import type { Built } from "./form";
import type { WrongAttempt } from "./slips";
import { wrongParts } from "./wrong-parts";

const STEPS = 1_000_000;
const MOST_NAMED = 3;

type Finder = (attempt: WrongAttempt, notation: Notation, budget: Budget) => Note[];

/** Each search has steps of its own, so that a costly one does not silence the others. */
export function diagnose(attempt: WrongAttempt, context: Context): Note[] {
  const finders: Finder[] = [idleParts, onWitness, wrongParts, extent];
  return finders.flatMap(
    (find) => within(context, STEPS, (budget) => find(attempt, context.notation, budget)) ?? [],
  );
}

function aboutWord(
  built: Built,
  word: string,
  wanted: boolean,
  notation: Notation,
  budget: Budget,
): Note {
  const note = { code: wanted ? "missing-word" : "extra-word", words: [word] };
  const fact = `${quoteWord(word, notation)} is ${wanted ? "missing" : "extra"}.`;
  if (isGrammar(built)) {
    return {
      ...note,
      message: `${fact} ${whyDerived(built, word, "of your grammar", notation, budget)}`,
    };
  }
  const { message, state } = whyAccepted(built, word, notation, budget);
  return { ...note, message: `${fact} ${message}`, states: [state] };
}

const onWitness: Finder = ({ built, witness, shouldAccept }, notation, budget) => [
  aboutWord(built, witness, shouldAccept, notation, budget),
];

/** Whether there are faults of the other sort too. */
const extent: Finder = ({ built, key, witness, shouldAccept }, notation, budget) => {
  const rows = census(built, key, { atMost: LEAST_CHECKED, budget });
  const other = rows
    .map((row) => (shouldAccept ? row.onlyLeft : row.onlyRight))
    .find((word) => word !== undefined);
  if (other !== undefined) return [aboutWord(built, other, !shouldAccept, notation, budget)];
  const range = `Among words of up to ${rows.length - 1} symbols`;
  const wrong = rows.reduce((sum, { left, right, both }) => sum + left + right - 2n * both, 0n);
  if (wrong === 0n || rows.every(({ left }) => left === 0n)) return [];
  if (wrong === 1n) {
    return [
      {
        code: "one-word",
        message: `${range}, ${quoteWord(witness, notation)} is your only mistake.`,
      },
    ];
  }
  return shouldAccept
    ? [{ code: "too-few", message: `${range}, all of yours are right. You only lack some.` }]
    : [
        {
          code: "too-many",
          message: `${range}, you have all the right ones. You only have too many.`,
        },
      ];
};

const idleParts: Finder = ({ built }, notation, budget) =>
  isGrammar(built) ? uselessVariables(built, notation, budget) : idleMoves(built, budget);

function uselessVariables(grammar: Grammar, notation: Notation, budget: Budget): Note[] {
  const { unproductive, unreachable } = variableFacts(grammar, budget);
  const print = grammarPrinter(grammar, notation);
  const name = (variable: string): string => quote(print.symbol(variable));
  const notes = unproductive.slice(0, MOST_NAMED).map((variable): Note => {
    const bodies = grammar.rules.flatMap(([head, body]) => (head === variable ? [body] : []));
    if (bodies.length === 0)
      return { code: "no-rule", message: `${name(variable)} has no rule, so it derives no word.` };
    if (bodies.every((body) => body.includes(variable))) {
      const message = `${name(variable)} has no base case: each of its rules brings it back, so it derives no word.`;
      return { code: "no-base-case", message };
    }
    const message = `${name(variable)} derives no word, since each of its rules has a variable that derives none.`;
    return { code: "useless-variable", message };
  });
  if (unreachable.length === 0 || unproductive.includes(grammar.start)) return notes;
  const names = listed(unreachable.slice(0, MOST_NAMED).map(name), "or");
  const message = `No derivation of a word from the start, ${name(grammar.start)}, uses ${names}.`;
  return [...notes, { code: "useless-variable", message }];
}

function idleMoves(pda: Pda, budget: Budget): Note[] {
  const present = new Set(pda.stackStart);
  for (let size = -1; size < present.size;) {
    size = present.size;
    budget.spend(8 * pda.transitions.length);
    for (const { pop, push } of pda.transitions) {
      if (pop.every((symbol) => present.has(symbol))) push.forEach((symbol) => present.add(symbol));
    }
  }
  const notes = [...new Set(pda.transitions.flatMap(({ pop }) => pop))]
    .filter((symbol) => !present.has(symbol))
    .slice(0, MOST_NAMED)
    .map((symbol): Note => ({
      code: "never-pushed",
      message: `A move pops ${quote(symbol)}, which is never on the stack: it is not there at the start, and no move that can be taken pushes it.`,
      states: [
        ...new Set(
          pda.transitions.filter(({ pop }) => pop.includes(symbol)).map(({ from }) => from),
        ),
      ],
    }));
  if (pda.acceptBy === "empty" || pda.accept.length > 0) return notes;
  return [
    { code: "no-final-state", message: "Your machine has no final state, so it accepts nothing." },
    ...notes,
  ];
}
