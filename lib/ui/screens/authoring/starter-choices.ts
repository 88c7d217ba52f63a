/** A row is a preset of `construct` or another kind, with its label and what it is for. */
function group(title: string, lead: string, rows: readonly (readonly [string, string, string])[]) {
  return { title, lead, choices: rows.map(([id, label, detail]) => ({ id, label, detail })) };
}

export const STARTER_GROUPS = [
  group(
    "Build a machine or an expression",
    "Graded by language, with a counterexample and partial credit.",
    [
      [
        "describe",
        "Build for a description",
        "You describe a language. Students give a DFA, an NFA or an expression.",
      ],
      [
        "convert",
        "NFA to DFA",
        "You draw an NFA, with or without ε-moves. There is no key to write.",
      ],
      [
        "remove-epsilon",
        "Remove the ε-moves",
        "Students keep the states, and do without the ε-moves.",
      ],
      [
        "from-regex",
        "Expression to machine",
        "Students build an NFA or a DFA, in Thompson's shape if you wish.",
      ],
      ["to-regex", "Machine to expression", "Students write any expression for your machine."],
      ["minimize", "Minimise a DFA", "Only a DFA with the fewest states is right."],
      [
        "operation",
        "An operation on languages",
        "Union, intersection, difference, concatenation, star, power, complement or reversal.",
      ],
      ["repair", "Repair a machine", "Students start from your faulty machine, and mend it."],
    ],
  ),
  group("Show the method", "Graded cell by cell. A slip is not punished twice.", [
    ["subset-table", "Subset table", "The table of the subset construction."],
    ["closure", "Closure", "The ε-closures of states and of sets."],
    ["epsilon-removal-table", "ε-removal table", "Closures, new moves and accepting states."],
    ["trace", "Trace", "The set of states after each prefix of a word."],
    ["kleene-table", "Kleene table", "R(i,j,k) for each k, for up to four states."],
    ["state-elimination", "State elimination", "The labels after each removal, in any order."],
    [
      "distinguishing-table",
      "Distinguishing table",
      "A word that separates each pair of states, or their classes.",
    ],
  ]),
  group("Reason", "An argument, or the heart of one.", [
    [
      "words",
      "Words",
      "Students sort your words into a language and out of it, or find their own.",
    ],
    ["claims", "Claims", "True or false, with counterexamples. The truth is worked out for you."],
    ["lower-bound", "Lower bound", "Words that show how many states every DFA needs."],
    ["pumping", "Pumping", "A word and exponents that beat every split."],
    ["written", "Written", "A proof in Markdown, which staff mark by your rubric."],
  ]),
];

export function starterLabel(id: unknown): string | undefined {
  return STARTER_GROUPS.flatMap(({ choices }) => choices).find((choice) => choice.id === id)?.label;
}
