// Rules and moves that only ever give wrong words.
import type { Budget } from "../../../automata/budget";
import type { Notation } from "../../../automata/notation";
import { census, someShortestWord } from "../../../context-free/comparison/words";
import { variableNamer, withRules, type Grammar, type Rule } from "../../../context-free/grammar";
import { grammarOf, isGrammar } from "../../../context-free/language";
import type { Pda } from "../../../context-free/pda";
import { grammarPrinter } from "../../../context-free/text/print";
import { quote, quoteWord } from "../../../text/wording";
import { acceptorOf } from "../../context-free/described";
import type { Note } from "../../feedback";
import { showMove } from "./edits";
import type { Built } from "./form";
import type { WrongAttempt } from "./slips";

const LENGTH = 12;
const MOST_NAMED = 2;

/** The words that have a derivation with this rule. A marked variable has still to use it. */
export function throughRule(grammar: Grammar, index: number): Grammar {
  const fresh = variableNamer(grammar);
  const marked = new Map(grammar.variables.map((name) => [name, fresh(name)]));
  const added = grammar.rules.flatMap(([head, body], i): Rule[] => {
    if (i === index) return [[marked.get(head)!, body]];
    return body.flatMap((symbol, at): Rule[] =>
      marked.has(symbol) ? [[marked.get(head)!, body.with(at, marked.get(symbol)!)]] : [],
    );
  });
  return withRules({ ...grammar, start: marked.get(grammar.start)! }, [...added, ...grammar.rules]);
}

/** The words that have an accepting run with this move, which alone leads to a second copy. */
export function throughMove(pda: Pda, index: number): Pda {
  const [before, after] = [(state: string) => `0${state}`, (state: string) => `1${state}`];
  const transitions = pda.transitions.flatMap((move, i) => [
    { ...move, from: before(move.from), to: (i === index ? after : before)(move.to) },
    { ...move, from: after(move.from), to: after(move.to) },
  ]);
  return {
    ...{ ...pda, transitions, start: pda.start.map(before) },
    states: [...pda.states.map(before), ...pda.states.map(after)],
    accept: (pda.acceptBy === "empty" ? pda.states : pda.accept).map(after),
    acceptBy: pda.acceptBy === "state" ? "state" : "both",
  };
}

interface Part {
  readonly through: () => Built;
  readonly name: () => string;
  readonly states?: string[];
}

function partsOf(built: Built, notation: Notation): Part[] {
  if (isGrammar(built)) {
    const print = grammarPrinter(built, notation);
    return built.rules.map((rule, i) => ({
      through: () => throughRule(built, i),
      name: () => `derived with the rule ${quote(print.rule(rule))}`,
    }));
  }
  return built.transitions.map((move, i) => ({
    through: () => throughMove(built, i),
    name: () => `accepted with the move ${showMove(move, notation)}`,
    states: [move.from],
  }));
}

export function wrongParts(
  { built, key }: WrongAttempt,
  notation: Notation,
  budget: Budget,
): Note[] {
  const reach = { atLeast: LENGTH, atMost: LENGTH, budget };
  const hasRightWord = (language: Built): boolean =>
    census(language, key, reach).some(({ both }) => both > 0n);
  // Where every word is wrong, so is every rule, and naming one would mislead.
  if (!hasRightWord(built)) return [];
  const isWanted = acceptorOf(key, budget);
  const notes: Note[] = [];
  for (const { through, name, states } of partsOf(built, notation)) {
    const words = grammarOf(through(), budget);
    const word = someShortestWord(words, budget);
    if (word === undefined || [...word].length > LENGTH || isWanted(word) || hasRightWord(words))
      continue;
    // A part that only serves a wrong one has its words too.
    if (notes.some((note) => note.words?.[0] === word)) continue;
    const message = `Every word of up to ${LENGTH} symbols that is ${name()} is wrong, such as ${quoteWord(word, notation)}.`;
    if (
      notes.push({
        code: "only-wrong-words",
        message,
        words: [word],
        ...(states && { states }),
      }) === MOST_NAMED
    )
      break;
  }
  return notes;
}
