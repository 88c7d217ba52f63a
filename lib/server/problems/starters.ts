import type { Machine } from "../../automata/machine";
import type { Dialect } from "../../automata/notation";
import type { KindName } from "../../exercises/forms";
import { readTable } from "../../formats/table/read";
import type { Content } from "./store-problem";

/** A choice on the "New problem" page. Its example passes the checks, and is in no library. */
interface Starter {
  readonly id: string;
  readonly example: Content;
}

function drawn(...rows: string[]): { machine: Machine } {
  const reading = readTable(rows.join("\n"));
  if (!reading.ok) throw new Error(`A starter's table cannot be read: ${rows.join(" / ")}`);
  return { machine: reading.machine };
}

const NFA = drawn("δ a b", "->q0 {q0,q1} q0", "q1 q2 q2", "*q2 ∅ q2");
const EPSILON_NFA = drawn("δ ε a b", "->q0 q1 q0 ∅", "q1 ∅ ∅ q2", "*q2 q0 q2 ∅");
const SMALL_DFA = drawn("δ a b", "->1 2 1", "*2 2 1");
const SPARE_DFA = drawn("δ a b", "->A B C", "B D C", "C B A", "*D D D");
const EVEN_LENGTH = drawn("δ a b", "->*even odd odd", "odd even even");

function starter(
  id: string,
  kind: KindName,
  title: string,
  statement: string,
  spec: object,
): Starter {
  return { id, example: { kind, title, statement, spec } };
}

/** Where the given is nearly right, any small change to it would earn most of the partial credit. */
const NO_CREDIT_FOR_THE_GIVEN = 0;

function preset(id: string, title: string, statement: string, spec: object): Starter {
  return starter(id, "construct", title, statement, { preset: id, ...spec });
}

function kindOf(kind: KindName, title: string, statement: string, spec: object): Starter {
  return starter(kind, kind, title, statement, spec);
}

const STARTERS: readonly Starter[] = [
  preset(
    "describe",
    "An a, and later a b",
    "Accept the words over $\\{a, b\\}$ that start with `a` and end with `b`.",
    {
      key: { regex: "a(a+b)*b" },
      examples: { accept: ["ab", "abab"], reject: ["", "aba"] },
    },
  ),
  preset("convert", "From NFA to DFA", "Use the subset construction, or any other method.", {
    given: [NFA],
  }),
  preset("remove-epsilon", "Remove the ε-moves", "Start from the closure of each state.", {
    given: [EPSILON_NFA],
  }),
  preset("from-regex", "From an expression to a machine", "Build the machine part by part.", {
    given: [{ regex: "(ab+b)*a" }],
  }),
  preset("to-regex", "From a machine to an expression", "Any equivalent expression is right.", {
    given: [SMALL_DFA],
  }),
  preset("minimize", "Minimise a DFA", "Find the states that no word tells apart.", {
    given: [SPARE_DFA],
    cap: NO_CREDIT_FOR_THE_GIVEN,
  }),
  preset("operation", "Combine two languages", "Think about what each machine has to remember.", {
    operation: "intersection",
    answer: "dfa",
    given: [EVEN_LENGTH, { regex: "(a+b)*b" }],
  }),
  preset("repair", "Repair a DFA", "This machine should accept the words of odd length.", {
    cap: NO_CREDIT_FOR_THE_GIVEN,
    given: [drawn("δ a b", "->even odd odd", "*odd even odd")],
    key: { regex: "(a+b)((a+b)(a+b))*" },
  }),
  kindOf("subset-table", "A subset table", "Show each step of the subset construction.", {
    given: NFA,
  }),
  kindOf("closure", "ε-closures", "Follow the ε-moves as far as they go.", { given: EPSILON_NFA }),
  kindOf("epsilon-removal-table", "A table without ε-moves", "Work out each closure first.", {
    given: EPSILON_NFA,
  }),
  kindOf("trace", "Run an NFA", "Follow every branch at once.", { given: NFA, word: "baab" }),
  kindOf("kleene-table", "Kleene's table", "You may simplify each entry as you go.", {
    given: SMALL_DFA,
  }),
  kindOf("state-elimination", "Eliminate the states", "Remove the states in any order.", {
    given: SMALL_DFA,
  }),
  kindOf(
    "distinguishing-table",
    "Tell the states apart",
    "Start from the pairs that ε separates.",
    { given: SPARE_DFA },
  ),
  kindOf("words", "Which words match?", "Read the expression carefully.", {
    given: { regex: "a*b(ab)*" },
    words: ["b", "ε", "aab", "ba", "abab", "abb"],
  }),
  kindOf("claims", "True or false?", "The letters $R$ and $S$ stand for any languages.", {
    variables: ["R", "S"],
    claims: [
      "R*R* = R*",
      "RS = SR",
      { claim: "(RS)* ⊆ (R+S)*", why: "Each `RS` is two words of `R+S`." },
    ],
  }),
  kindOf(
    "lower-bound",
    "Three states are needed",
    "Consider the words over $\\{a, b\\}$ that contain `ba`.",
    {
      key: { regex: "(a+b)*ba(a+b)*" },
      states: 3,
    },
  ),
  kindOf("pumping", "Not a regular language", "Choose a word that no split can survive.", {
    language: "a^n b a^n",
    key: { word: "a^p b a^p", exponents: "0" },
  }),
  kindOf(
    "written",
    "Closure under complement",
    "Prove that if $L$ is regular, then so is $\\Sigma^* \\setminus L$.",
    {
      rubric: [
        { title: "The construction", points: 2, details: "It starts from a complete DFA." },
        { title: "Why it is right", points: 3 },
      ],
      modelAnswer:
        "Take a complete DFA for $L$, and swap its accepting and other states. Each word $w$ has exactly one run, so the new DFA accepts $w$ just when the old one does not.",
    },
  ),
];

const WITH_DIALECT: readonly string[] = ["construct", "words", "claims", "lower-bound"];

/** In the course's dialect. Of the signs in these examples, only union differs. */
export function exampleFor(id: string | undefined, dialect: Dialect): Content | undefined {
  const example = STARTERS.find((starter) => starter.id === id)?.example;
  if (!example || dialect === "textbook" || !WITH_DIALECT.includes(example.kind)) return example;
  const spec = JSON.parse(JSON.stringify(example.spec).replaceAll("+", "|")) as object;
  return { ...example, spec: { ...spec, dialect } };
}
