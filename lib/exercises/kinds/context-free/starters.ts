import { readPdaText } from "../../../formats/typed/pda-text";
import type { Starter } from "../../contract";

const LANGUAGE = "The language consists of the words $0^n1^{n+1}$ with $n \\ge 0$.";
const grammar = "S -> 0S1 | 1";
const alphabet = ["0", "1"];
const examples = { accept: ["1", "00111"], reject: ["01", "101"] };

function counter(): object {
  const pda = readPdaText(`
    start: p
    accept: r
    stack: Z
    p -> p: 0, ε -> X
    p -> q: 1, ε -> ε
    q -> q: 1, X -> ε
    q -> r: ε, Z -> Z`);
  return { pda };
}

export const starters: [Starter, ...Starter[]] = [
  {
    id: "context-free",
    group: "build",
    label: "Grammar for a language",
    detail: "A context-free grammar for your description. It may have to be unambiguous.",
    title: "A grammar for one more 1",
    statement: LANGUAGE,
    spec: () => ({ alphabet, key: { grammar }, examples }),
  },
  {
    id: "pushdown",
    group: "build",
    label: "Pushdown automaton for a language",
    detail: "A machine with a stack for your description. It may have to be deterministic.",
    title: "A stack for one more 1",
    statement: LANGUAGE,
    spec: () => ({ answer: "pda", alphabet, key: counter(), secondKey: { grammar }, examples }),
  },
  {
    id: "context-free-conversion",
    group: "build",
    label: "Convert a grammar or a pushdown automaton",
    detail: "Either into the other, or a finite automaton into a right-linear grammar.",
    title: "From rules to moves",
    statement: "Let the stack hold what is still to be derived.",
    spec: () => ({ answer: "pda", alphabet, given: { grammar: "S -> 0S0 | 1S | 1" } }),
  },
  {
    id: "normal-form",
    group: "build",
    label: "Normal form of a grammar",
    detail: "Chomsky or Greibach form, or no empty, unit or useless rules.",
    title: "Into Chomsky normal form",
    statement: "Change the rules step by step, and keep the language.",
    spec: () => ({
      alphabet,
      given: { grammar: "S -> 0S0 | T\nT -> 1T | 1" },
      rules: { form: ["chomsky"] },
    }),
  },
];
