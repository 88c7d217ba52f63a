import type { Starter } from "../../contract";
import { drawn, EPSILON_NFA, inEachDialect, NFA, SMALL_DFA, SPARE_DFA } from "../../examples";

const EVEN_LENGTH = drawn("δ a b", "->*even odd odd", "odd even even");

/** Where the given is nearly right, few wrong answers deserve anything. */
const NO_CREDIT_FOR_THE_GIVEN = 0;

export const starters: readonly [Starter, ...Starter[]] = [
  {
    id: "describe",
    group: "build",
    label: "DFA, NFA or expression for a language",
    detail: "You describe a regular language, and give a key.",
    title: "An a, and later a b",
    statement: "Accept the words over $\\{a, b\\}$ that start with `a` and end with `b`.",
    spec: inEachDialect({
      preset: "describe",
      key: { regex: "a(a+b)*b" },
      examples: { accept: ["ab", "abab"], reject: ["", "aba"] },
    }),
  },
  {
    id: "convert",
    group: "build",
    label: "NFA to DFA",
    detail: "You draw an NFA, with or without ε-moves. There is no key to write.",
    title: "From NFA to DFA",
    statement: "Use the subset construction, or any other method.",
    spec: inEachDialect({ preset: "convert", given: [NFA] }),
  },
  {
    id: "remove-epsilon",
    group: "build",
    label: "Remove the ε-moves",
    detail: "Students keep the states, and do without the ε-moves.",
    title: "Remove the ε-moves",
    statement: "Start from the closure of each state.",
    spec: inEachDialect({ preset: "remove-epsilon", given: [EPSILON_NFA] }),
  },
  {
    id: "from-regex",
    group: "build",
    label: "Expression to machine",
    detail: "Students build an NFA or a DFA, by the book's construction if you wish.",
    title: "From an expression to a machine",
    statement: "Build the machine part by part.",
    spec: inEachDialect({ preset: "from-regex", given: [{ regex: "(ab+b)*a" }] }),
  },
  {
    id: "to-regex",
    group: "build",
    label: "Machine to expression",
    detail: "Students write any expression for your machine.",
    title: "From a machine to an expression",
    statement: "Any equivalent expression is right.",
    spec: inEachDialect({ preset: "to-regex", given: [SMALL_DFA] }),
  },
  {
    id: "minimize",
    group: "build",
    label: "Minimise a DFA",
    detail: "Only a DFA with the fewest states is right.",
    title: "Minimise a DFA",
    statement: "Find the states that no word tells apart.",
    spec: inEachDialect({ preset: "minimize", given: [SPARE_DFA], cap: NO_CREDIT_FOR_THE_GIVEN }),
  },
  {
    id: "operation",
    group: "build",
    label: "An operation on languages",
    detail: "Union, intersection, difference, concatenation, star, power, complement or reversal.",
    title: "Combine two languages",
    statement: "Think about what each machine has to remember.",
    spec: inEachDialect({
      preset: "operation",
      operation: "intersection",
      answer: "dfa",
      given: [EVEN_LENGTH, { regex: "(a+b)*b" }],
    }),
  },
  {
    id: "repair",
    group: "build",
    label: "Repair a machine",
    detail: "Students start from your faulty machine, and fix it.",
    title: "Repair a DFA",
    statement: "This machine should accept the words of odd length.",
    spec: inEachDialect({
      preset: "repair",
      cap: NO_CREDIT_FOR_THE_GIVEN,
      given: [drawn("δ a b", "->even odd odd", "*odd even odd")],
      key: { regex: "(a+b)((a+b)(a+b))*" },
    }),
  },
];
