// The textbook methods in words, for worked solutions and for the playground. Backticks mark names.
import type { Notation } from "../../automata/notation";
import type { Gnfa } from "../../automata/regex/elimination";
import type { Regex } from "../../automata/regex/syntax";
import { counted, listed, quote } from "../../text/wording";

export function closureRule({ emptyWord: sign }: Notation): string {
  return `The ${sign}-closure of a state is the state itself and all that ${sign}-moves lead to from it.`;
}

export const SUBSETS = {
  rule: (start: string, silent: boolean, { emptyWord: sign }: Notation): string =>
    `Each state of the DFA is a set of states that the NFA can be in. Start with ${quote(start)}${silent ? `, the ${sign}-closure of the start` : ""}. For each set and symbol, collect every state that a member moves to${silent ? `, and take the ${sign}-closure` : ""}. Each new set gets a row.`,
  linz: (start: string, { emptyWord: sign }: Notation): string =>
    `Start with ${quote(start)}, with no closure. For each set and symbol, take the ${sign}-closure, move on the symbol, and take the ${sign}-closure again. Each new set gets a row. If the NFA accepts the empty word, count its start state as accepting.`,
  result: (size: number): string =>
    `A set accepts if any of its members does. The DFA has ${counted(size, "state")}.`,
};

export const EPSILON_REMOVAL = {
  rule: ({ emptyWord: sign }: Notation): string =>
    `For each state and symbol, take the state's ${sign}-closure, move on the symbol, and take the ${sign}-closure again.`,
  /** `added` are the states that did not accept before. */
  result(added: readonly string[], convention: "start" | "closure", notation: Notation): string {
    const sign = notation.emptyWord;
    const reason =
      convention === "start"
        ? `The machine accepts the empty word by ${sign}-moves`
        : `A state accepts if its ${sign}-closure holds an accepting state`;
    const accepting =
      added.length === 0
        ? "The accepting states stay as they are."
        : `${reason}, so ${listed(added.map(quote))} must now accept too.`;
    return `These moves replace the old ones. ${accepting}`;
  },
};

export const THOMPSON = {
  rule: "Build from the inside out. A symbol gets two states and one move between them.",
  /** `part` is the node as it is printed. */
  part(kind: Regex["kind"], part: string, { emptyWord }: Notation): string {
    const moves = `${emptyWord}-moves`;
    const how: Record<Regex["kind"], string> = {
      "empty-set": "make two states with no move between them",
      "empty-word": `make two states with one ${emptyWord}-move between them`,
      symbol: "make two states with one move between them",
      class: "make two states, with a move between them for each symbol",
      union: `add a new start and a new accepting state, with ${moves} into and out of each alternative`,
      concat: `join the parts in a row with ${moves}`,
      repeat: `add a new start and a new accepting state, with ${moves} that run through the inner part as often as it may be repeated`,
    };
    return `For ${quote(part)}, ${how[kind]}.`;
  },
};

export const ELIMINATION = {
  rule: ({ start, accept }: Gnfa): string =>
    `Add a new start state ${quote(start)} and a new accepting state ${quote(accept)}, and label each edge with a regular expression. To remove a state, replace each path through it by an edge labelled with the way in, the star of its loop, and the way out.`,
  removeAll: (count: number): string => `Remove the ${count} old states one at a time.`,
  result: ({ start, accept }: Gnfa, regex: string): string =>
    `What is left between ${quote(start)} and ${quote(accept)} is ${quote(regex)}.`,
};

export const REFINEMENT = {
  unreachable: (states: readonly string[]): string =>
    `First drop what no word leads to: ${listed(states.map(quote))}.`,
  complete: "Send the missing moves to a dead state.",
  rule: "Put the accepting states in one class and the others in another. In each round, split the states of a class that some symbol takes to different classes. Stop when nothing splits.",
  result: "Each class becomes one state of the minimal DFA.",
};
