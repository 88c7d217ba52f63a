import { expect, test } from "vitest";
import { BOOKS, DEFAULT_NOTATION } from "@/lib/automata/notation";
import { gradeAnswer, gradeIfQuick, siteContext } from "@/lib/exercises/grade";
import { specSchema } from "@/lib/exercises/kinds/turing/spec";
import { suiteOf } from "@/lib/exercises/kinds/turing/suite";
import { checkProblem } from "@/lib/exercises/publish";
import { kindNamed } from "@/lib/exercises/registry";
import { ANBN, ANBN_TEXT, turing } from "@/tests/support/turing";

const kind = kindNamed("turing");
const anbn = {
  alphabet: ["a", "b"],
  key: { pattern: "a^n b^n" },
  examples: { accept: ["ab", "a^6 b^6"] },
};
const append = {
  task: "compute",
  alphabet: ["a", "b"],
  longest: 10,
  key: { turing: turing("start: p; accept: y; p -> p: a, b -> R; p -> y: _ -> a, R") },
};

function mark(spec: object, text: string, notation = DEFAULT_NOTATION) {
  return gradeAnswer({ kind: "turing", spec, answer: { machine: turing(text) }, notation }).mark;
}

/** Accepts just a^n b^n for n up to `most`. */
function table(most: number): string {
  const moves = Array.from(
    { length: most },
    (_, n) => `a${n} -> a${n + 1}: a -> R; a${n + 1} -> b${n}: b -> R; b${n + 1} -> b${n}: b -> R`,
  );
  return `start: a0; accept: y; a0 -> y: _ -> R; b0 -> y: _ -> R; ${moves.join(";")}`;
}

test("a right answer is told what was checked", () => {
  expect(mark(anbn, ANBN_TEXT)).toMatchObject({
    correct: true,
    feedback: {
      scoring: expect.stringMatching(
        /50,000 steps each: every word of up to 11 symbols, and chosen longer ones of up to 30/,
      ),
    },
  });
});

test.each([
  [
    anbn,
    ANBN_TEXT.replace("a, y -> R", "a -> R"),
    "aabb",
    "wrong-answer",
    "rejects `aabb`, but it should accept it",
  ],
  [
    append,
    "start: p; p -> p: a -> R; p -> q: _ -> a, R",
    "b",
    "wrong-output",
    "gives the output `b`, but it should give `ba`",
  ],
  [
    anbn,
    `${ANBN_TEXT}; q1 -> q1: _ -> R`,
    "a",
    "endless",
    "never halts on `a`: from step 1 on it repeats the same move, walking right",
  ],
  [
    anbn,
    `${ANBN_TEXT}; q0 -> r: b -> R; r -> r: b -> R; r -> l: _ -> b, L; l -> l: b -> L; l -> r: _ -> R`,
    "b",
    "too-slow",
    "after 50,000 steps",
  ],
])(
  "each sort of fault has its message and its first word: %#",
  (spec, text, witness, code, summary) => {
    expect(mark(spec, text)).toMatchObject({
      correct: false,
      feedback: { witness, summary: expect.stringContaining(summary) },
    });
    expect(mark(spec, text).feedback.diagnosis[0]).toMatchObject({ code, words: [witness] });
  },
);

test("a second sort of fault comes with its own first word", () => {
  const { diagnosis } = mark(
    anbn,
    `${ANBN_TEXT.replace("a, y -> R", "a -> R")}; q1 -> q1: _ -> S`,
  ).feedback;
  expect(diagnosis.map(({ code, words }) => [code, words])).toEqual([
    ["endless", ["a"]],
    ["wrong-answer", ["aabb"]],
  ]);
});

test("a machine that is right on every short word is still caught", () => {
  expect(mark(anbn, table(11)).feedback.witness).toBe("a".repeat(12) + "b".repeat(12));
});

test("long members are found without the author's help", () => {
  const { cases } = suiteOf(
    specSchema.parse({ alphabet: ["a", "b", "c"], key: { pattern: "a^n b^n c^n" } }),
  );
  expect(cases.filter(({ wanted }) => wanted).map(({ word }) => word.length / 3)).toEqual([
    0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
  ]);
});

test.each([
  ["accepting everything", anbn, "start: p; accept: p"],
  ["rejecting everything", anbn, "start: p"],
  ["never halting", anbn, "start: p; p -> p: a, b, _ -> R"],
  ["a table of the examples", anbn, table(6)],
  ["leaving the input as it is", append, "start: p; accept: p"],
  ["one output for all", append, "start: p; p -> p: a, b -> _, R; p -> q: _ -> a, R"],
])("%s earns nothing", (_, spec, text) => {
  expect(mark(spec, text).score).toBe(0);
});

test("forgetting the empty word earns the cap, but not in a repair that gains nothing", () => {
  const forgetful = ANBN_TEXT.replace("q0 -> yes: _ -> R", "");
  expect(mark(anbn, forgetful).score).toBe(0.8);
  expect(
    mark({ ...anbn, given: { turing: turing(forgetful) } }, `${forgetful}; q0 -> no: b -> R`).score,
  ).toBe(0);
});

test("a function may end as in any book, unless the problem says how", () => {
  const stuck = "start: p; p -> p: a, b -> R; p -> q: _ -> a, R";
  const junk =
    "start: p; accept: y; p -> p: a, b -> R; p -> q: _ -> a, L; q -> q: a, b -> L; q -> y: _ -> x, R";
  expect([stuck, junk].map((text) => mark(append, text).correct)).toEqual([true, true]);
  expect(mark({ ...append, output: "tape" }, junk).correct).toBe(false);
  expect(mark(append, `reject: q; ${stuck}`).feedback.summary).toContain("rejects");
});

test("the book sets the edge that an answer starts with, and never a mark", () => {
  const spec = { alphabet: ["a"], key: { regex: "aa*" } };
  const bouncing = "left edge: stay; start: p; accept: y; p -> q: a -> L; q -> y: a -> R";
  const notations = BOOKS.map((book) => ({ ...DEFAULT_NOTATION, book }));
  expect(
    notations.map((notation) => kind.blank(kind.view(spec, notation)).machine.leftEdge),
  ).toEqual(["stay", "none", "none"]);
  expect(notations.map((notation) => mark(spec, bouncing, notation).score)).toEqual([1, 1, 1]);
  expect(mark({ ...spec, leftEdge: "none" }, bouncing).correct).toBe(false);
});

test("a problem may have a grammar for its key, and no machine to show", () => {
  const spec = { alphabet: ["a", "b"], key: { grammar: "S -> aSb | ε" } };
  expect(checkProblem({ kind: "turing", spec })).toEqual([]);
  expect(kind.solve(spec, siteContext()).noAnswer).toBe(true);
  expect(mark(spec, ANBN_TEXT).correct).toBe(true);
  expect(kind.languageKeys(spec)).toEqual(kind.languageKeys({ ...spec, key: { turing: ANBN } }));
});

test("a costly key is charged to no answer", () => {
  const spec = { alphabet: ["a", "b"], key: { grammar: "S -> SS | aSb | bSa | ε" } };
  const outcome = gradeIfQuick({
    kind: "turing",
    spec,
    answer: { machine: ANBN },
    notation: DEFAULT_NOTATION,
  });
  expect(outcome).toMatchObject({ mark: { feedback: { witness: "ba" } } });
});
