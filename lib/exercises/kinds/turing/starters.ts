import type { Book } from "../../../automata/notation";
import { readTuringText } from "../../../formats/turing/text";
import { leftEdgeOf } from "../../../text/turing-wording";
import type { Starter } from "../../contract";

const LANGUAGE = "The language consists of the words $0^n1^{n+1}$ with $n \\ge 0$.";

function matcher(end: string): object {
  const turing = readTuringText(`
    start: q0
    accept: yes
    q0 -> q1: 0 -> x, R
    q1 -> q1: 0, y -> R
    q1 -> q2: 1 -> y, L
    q2 -> q2: 0, y -> L
    q2 -> q0: x -> R
    q0 -> q3: y -> R
    q3 -> q3: y -> R
    q0 -> q4: 1 -> R
    q3 -> q4: 1 -> R
    q4 -> yes: ${end} -> R`);
  return { turing };
}

/** Without a book, each student chooses. */
function edgeOf(book: Book | undefined): object {
  return book ? { leftEdge: leftEdgeOf(book) } : {};
}

const language = {
  alphabet: ["0", "1"],
  examples: { accept: ["1", "00111"], reject: ["01", "101"] },
};

export const starters: [Starter, ...Starter[]] = [
  {
    id: "turing",
    group: "build",
    label: "Turing machine for a language",
    detail:
      "A machine that halts on every word. The key is a machine, a pattern, a grammar or an expression.",
    title: "One more 1 than 0s",
    statement: LANGUAGE,
    spec: (_, book) => ({
      ...language,
      key: { pattern: "0^n 1^(n+1)" },
      secondKey: matcher("_"),
      ...edgeOf(book),
    }),
  },
  {
    id: "turing-function",
    group: "build",
    label: "Turing machine for a function",
    detail: "A machine that leaves the right output on its tape.",
    title: "Add a parity bit",
    statement: "Append one bit to the word, so that its number of `1`s becomes even.",
    spec: (_, book) => ({
      task: "compute",
      alphabet: ["0", "1"],
      key: {
        turing: readTuringText(`
          start: even
          accept: done
          even -> even: 0 -> R
          even -> odd: 1 -> R
          odd -> odd: 0 -> R
          odd -> even: 1 -> R
          even -> done: _ -> 0, R
          odd -> done: _ -> 1, R`),
      },
      examples: { outputs: ["101 -> 1010", "1 -> 11"] },
      ...edgeOf(book),
    }),
  },
  {
    id: "turing-repair",
    group: "build",
    label: "Repair a Turing machine",
    detail: "Students find and correct the fault in a machine of yours.",
    title: "One move too many",
    statement: LANGUAGE,
    spec: (_, book) => ({
      ...language,
      given: matcher("_, 0"),
      key: matcher("_"),
      ...edgeOf(book),
    }),
  },
];
