import type { Machine } from "../../../automata/machine";
import { readTuringText } from "../../../formats/turing/text";
import { readPdaText } from "../../../formats/typed/pda-text";

/** A row is a state and its target on each symbol. The first starts, and a `*` accepts. */
function dfa(symbols: string, ...table: string[]): { machine: Machine } {
  const alphabet = [...symbols];
  const rows = table.map((row) => row.replace("*", "").split(" ") as [string, ...string[]]);
  const states = rows.map(([state]) => state);
  const machine = {
    alphabet,
    states,
    start: states.slice(0, 1),
    accept: states.filter((_, at) => table[at]!.startsWith("*")),
    transitions: rows.flatMap(([from, ...targets]) =>
      targets.map((to, at) => [from, alphabet[at]!, to] as const),
    ),
    layout: { states: states.map((name, at) => ({ name, x: at * 160, y: 0 })) },
  };
  return { machine };
}

function pda(...lines: string[]): object {
  return { machine: { ...readPdaText(lines.join("\n")), alphabet: ["a", "b"] } };
}

function turing(...lines: string[]): object {
  return { machine: { ...readTuringText(lines.join("\n")), alphabet: ["a", "b"] } };
}

const PUSH_AND_POP = ["p -> p: a, ε -> A", "p -> q: ε, ε -> ε", "q -> q: b, A -> ε"];
const WALK_TO_THE_END = [
  "start: scan",
  "accept: yes",
  "scan -> scan: a, b -> R",
  "scan -> last: _ -> L",
];

/** By built-in problem. Capitals are right answers, and small letters are the usual slips. */
export const SAMPLE_ANSWERS = {
  "ends-with-01": {
    A: dfa("01", "A B A", "B B C", "*C B A"),
    B: dfa("01", "q0 q01 q0", "q01 q01 q02", "*q02 q01 q0"),
    // Stays accepting: "contains 01".
    s: dfa("01", "A B A", "B B C", "*C C C"),
    // The same language, with other names.
    t: dfa("01", "q0 q1 q0", "q1 q1 q2", "*q2 q2 q2"),
    // Forgets that the NFA may stay in its start state.
    u: dfa("01", "q0 q1 q0", "q1 q1 q2", "*q2 dead dead", "dead dead dead"),
    // A second 0 loses the progress.
    v: dfa("01", "A B A", "B A C", "*C B A"),
  },
  "contains-aab": {
    A: dfa("ab", "q0 q1 q0", "q1 q2 q0", "q2 q2 q3", "*q3 q3 q3"),
    // A third a loses the progress.
    s: dfa("ab", "q0 q1 q0", "q1 q2 q0", "q2 q0 q3", "*q3 q3 q3"),
    // "Ends with aab".
    t: dfa("ab", "q0 q1 q0", "q1 q2 q0", "q2 q2 q3", "*q3 q1 q0"),
    // Lets a b come between the two a's.
    u: dfa("ab", "q0 q1 q0", "q1 q2 q1", "q2 q2 q3", "*q3 q3 q3"),
  },
  "regex-no-11": {
    A: { regex: "(0+10)*(ε+1)" },
    B: { regex: "(1+ε)(0+01)*" },
    // Cannot end with 1, written in two ways.
    s: { regex: "(0+10)*" },
    t: { regex: "0*(100*)*" },
    u: { regex: "(0+01)*" },
    v: { regex: "(0+01+10)*" },
  },
  "pump-equal-counts": {
    A: { word: "a^p b^p", exponents: "2" },
    B: { word: "a^(p+1) b^(p+1)", exponents: "0" },
    s: { word: "a^p b^p", exponents: "1" },
    t: { word: "a^p b^(p+1)", exponents: "2" },
  },
  "equal-counts-proof": {
    A: {
      text: "Suppose $E$ is regular. $a^*b^*$ is regular, and regular languages are closed under intersection, so $E \\cap a^*b^*$ is regular.\n\nA word $a^m b^n$ is in $E$ exactly when $m = n$, so the intersection is $\\{a^n b^n\\}$. That is not regular: a contradiction.",
    },
    B: {
      text: "Let $L = E \\cap a^*b^*$. Each word of $L$ has its a's first and equally many b's, so it is $a^n b^n$; and each $a^n b^n$ is in both. If $E$ were regular, the product construction would give a DFA for $L$, which cannot exist.",
    },
    s: {
      text: "$E$ contains $\\{a^n b^n\\}$, which is not regular. So $E$ is not regular either.",
    },
    t: { text: "A DFA would have to count the a's and the b's, but it has finitely many states." },
    u: { text: "Intersect $E$ with $a^*b^*$. We get $a^n b^n$, so $E$ is not regular." },
  },
  "cfg-brackets": {
    A: { grammar: "S -> (S)S | ε" },
    // Only nests.
    s: { grammar: "S -> (S) | ε" },
  },
  "pda-anbn": {
    A: pda("start: p", "accept: f", "stack: Z", ...PUSH_AND_POP, "q -> f: ε, Z -> Z"),
    // Accepts without looking for the bottom of the stack.
    s: pda("start: p", "accept: q", "stack: Z", ...PUSH_AND_POP),
  },
  "tm-ends-with-ab": {
    A: turing(...WALK_TO_THE_END, "last -> prev: b -> L", "prev -> yes: a -> R"),
    // Reads backwards, and so finds "ends with ba".
    s: turing(...WALK_TO_THE_END, "last -> prev: a -> L", "prev -> yes: b -> R"),
  },
  "exactly-two-ones": {
    A: dfa("01", "A A B", "B B C", "*C C D", "D D D"),
    // "At least two".
    s: dfa("01", "A A B", "B B C", "*C C C"),
  },
  "regex-contains-101": {
    A: { regex: "(0+1)*101(0+1)*" },
    s: { regex: "(0+1)*101" },
  },
} satisfies Record<string, Record<string, unknown>>;
