import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { fingerprint, firstWords } from "@/lib/context-free/comparison/listing";
import { printGrammar } from "@/lib/context-free/text/print";
import { gradeAnswer, gradeIfQuick } from "@/lib/exercises/grade";
import { throughMove, throughRule } from "@/lib/exercises/kinds/context-free/wrong-parts";
import { withKnownMistake } from "@/lib/exercises/known-mistakes/learn";
import { kindNamed } from "@/lib/exercises/registry";
import { readPdaText, writePdaText } from "@/lib/formats/typed/pda-text";
import { wordsUpTo } from "@/tests/support/brute-force";
import {
  ANBN_PDA_TEXT,
  anyGrammar,
  anyPda,
  brutePdaAccepts,
  bruteWords,
} from "@/tests/support/context-free";
import { grammar, pda } from "@/tests/support/context-free";

const kind = "context-free";
const alphabet = ["a", "b"];
const ANBN = { alphabet, key: { grammar: "S -> aSb | ε" } };
const SEEDED = { seed: 18, numRuns: 40 };

function mark(spec, answer) {
  const outcome = gradeAnswer({ kind, spec, answer, notation });
  if (outcome.status !== "graded") throw new Error(outcome.status);
  const { diagnosis = [], repair = [] } = outcome.mark.feedback;
  const said = Object.fromEntries(
    [...diagnosis, ...repair].toReversed().map(({ code, message }) => [code, message]),
  );
  return { ...outcome.mark, ...outcome.mark.feedback, said };
}
const typed = (text: string, spec: object = ANBN) => mark(spec, { grammar: text });
const drawn = (text: string, rules = {}) =>
  mark({ ...ANBN, answer: "pda", rules }, { machine: pda(text) });

describe("a verdict", () => {
  test("says how far it was checked, and says all words only with a proof", () => {
    expect(typed("S -> aT | ε\nT -> aTb | b").summary).toMatch(
      /every word of up to 40 symbols and on \d+ longer words/,
    );
    expect(typed("T -> ε | aTb").summary).toBe("Your grammar is right on all words.");
  });

  test("finds a fault beyond the lengths that it compares", () => {
    const long = "a".repeat(70);
    expect(typed(`S -> T | ${long}\nT -> aTb | ε`)).toMatchObject({
      correct: false,
      witness: long,
    });
  });

  test("on a right-linear grammar is exact", () => {
    const spec = { alphabet, given: { regex: "a*" }, rules: { form: ["right-linear"] } };
    const chain = Array.from({ length: 60 }, (_, i) => `<${i}> -> ε | a<${i + 1}>`).join("\n");
    expect(typed(chain, spec)).toMatchObject({ witness: "a".repeat(60), shouldAccept: true });
  });

  test.each([
    "start: p;; accept: p;; accept by: both;; p -> p: a, ε -> A;; p -> q: b, A -> ε;; q -> q: b, A -> ε;; q -> r: ε, ε -> ε",
    "start: p;; accept by: empty;; stack: Z0;; p -> p: a, Z0/AZ0 | a, A/AA;; p -> q: ε, ε/ε;; q -> q: b, A/ε | ε, Z0/ε",
    "start: s;; accept: f;; s -> p: ε, ε -> $;; p -> p: a, ε -> a;; p -> q: ε, ε -> ε;; q -> q: b, a -> ε;; q -> f: ε, $ -> ε",
  ])("takes the conventions of any book: %s", (text) => {
    expect(drawn(text.replace("accept: p;", "accept: p q;")).correct).toBe(true);
  });

  test("on an explosive answer is a limit, which the quick lane gives up early", () => {
    // It adds nothing to all words, but its own are palindromes over eight letters.
    const letters = [..."abcdefgh"];
    const all = `A -> ${letters.map((s) => `${s}A`).join(" | ")} | ε`;
    const answer = {
      grammar: `S -> A | P\n${all}\nP -> ${letters.map((s) => `${s}P${s}`).join(" | ")} | ε`,
    };
    const task = { kind, spec: { alphabet: letters, key: { grammar: all } }, answer, notation };
    expect(gradeIfQuick(task)).toBeUndefined();
    expect(gradeAnswer(task).status).toBe("limit");
  });

  test("comes for a machine with a thousand stack symbols in one move", () => {
    const machine = pda(ANBN_PDA_TEXT);
    const push = Array.from({ length: 1000 }, (_, i) => `X${i}`);
    const transitions = machine.transitions.with(0, { ...machine.transitions[0]!, push });
    expect(mark({ ...ANBN, answer: "pda" }, { machine: { ...machine, transitions } }).witness).toBe(
      "ab",
    );
  });

  test("comes for a machine whose empty moves push for ever", () => {
    expect(
      drawn(`${ANBN_PDA_TEXT};; p -> x: ε, ε -> A;; x -> x: ε, ε -> AA | ε, A -> BA`).correct,
    ).toBe(true);
  });
});

describe("the diagnosis", () => {
  test.each([
    ["S -> aSb", "no-base-case", "`S` has no base case"],
    ["S -> aSb | T", "no-rule", "`T` has no rule"],
    ["S -> aSb | ab\nT -> ε", "useless-variable", "uses `T`"],
    ["S -> aSb | ab", "one-word", "`ε` is your only mistake"],
    ["S -> aSb | ε | aS", "extra-word", "`S` ⇒ `aS` ⇒ `a`"],
    ["S -> aSb | ε | aS", "only-wrong-words", "the rule `S → aS` is wrong, such as `a`"],
    ["S -> ab | ε", "missing-word", "starts with `aa`. After `a`, only `b` can follow"],
    ["S -> aSb", "add-rule", "Add the rule `S → ε`"],
    ["S -> bSa | ε", "missing-word", "`ab` is missing"],
    ["S -> aSbb | ε", "change-rule", "Change `S → aSbb` to `S → aSb`"],
    ["T -> aSb\nS -> T | ε", "change-start", "rules of `S` first"],
  ])("of %j has %s", (text, code, message) => {
    expect(typed(text).said[code]).toContain(message);
  });

  test.each([
    ["accept: f;; ", "", "no-final-state", "no final state"],
    ["Z -> Z", "z -> z", "never-pushed", "pops `z`"],
    ["b, A -> ε", "b, A -> A", "change-move", "into `b, A → ε` from `q` to `q`"],
    [
      "b, A -> ε",
      "b, A -> ε | a, Z -> Z",
      "only-wrong-words",
      "the move `a, Z → Z` from `q` to `q`",
    ],
    ["q -> q: b, A -> ε;;", "", "add-move", "`b, A → ε` from `q` to `q`"],
    ["a, ε -> A", "a, Z -> ZA | a, A -> AA", "push-order", "went on top"],
    ["accept: f", "accept: q", "extra-word", "ends in `q` with the stack `AZ`"],
  ])("of a machine with %j as %j has %s", (right, wrong, code, message) => {
    expect(drawn(ANBN_PDA_TEXT.replace(right, wrong)).said[code]).toContain(message);
  });

  test("names the way of accepting that would be right", () => {
    const found = drawn(ANBN_PDA_TEXT.replace("accept: f;; ", "").replace("Z -> Z", "Z -> ε"), {
      acceptBy: "state",
    });
    expect(found.said["other-acceptance"]).toContain(
      "would be right if it accepted by empty stack",
    );
    expect(found.score).toBe(0.4);
  });

  test("of a random grammar has the first wrong word, and a repair that works", () => {
    const wanted = bruteWords(grammar(ANBN.key.grammar), 6);
    fc.assert(
      fc.property(anyGrammar, (answer) => {
        const { witness, said } = typed(printGrammar(answer));
        const own = bruteWords(answer, 6);
        expect(witness).toBe(
          wordsUpTo(alphabet, 6).find((w) => own.includes(w) !== wanted.includes(w)),
        );
        const [, added] = /^Add the rule `(.*)`/.exec(said["add-rule"] ?? "") ?? [];
        if (added)
          expect(bruteWords(grammar(`${printGrammar(answer)}\n${added}`), 6)).toEqual(wanted);
      }),
      SEEDED,
    );
  });

  test("knows the words of a rule: those that a marker in it shows in", () => {
    fc.assert(
      fc.property(anyGrammar, (given) => {
        const [head, body] = given.rules[0]!;
        const rules = [...given.rules, [head, ["c", ...body]] as const];
        const marked = bruteWords({ ...given, alphabet: [..."abc"], rules }, 5);
        const expected = marked
          .filter((word) => word.split("c").length === 2)
          .map((word) => word.replace("c", ""));
        expect(new Set(bruteWords(throughRule(given, 0), 4))).toEqual(new Set(expected));
      }),
      SEEDED,
    );
  });

  test("knows the words of a move: all that need it, and no others than the machine's", () => {
    fc.assert(
      fc.property(anyPda, (machine) => {
        fc.pre(machine.transitions.length > 0);
        const without = { ...machine, transitions: machine.transitions.slice(1) };
        const through = firstWords(
          throughMove(machine, 0),
          { inside: true, count: 99, lengths: [0, 2] },
          new Budget(),
        );
        for (const word of wordsUpTo(alphabet, 2)) {
          const accepted = brutePdaAccepts(machine, word);
          if (accepted === false) expect(through).not.toContain(word);
          if (accepted && brutePdaAccepts(without, word) === false) expect(through).toContain(word);
        }
      }),
      SEEDED,
    );
  });
});

describe("partial credit", () => {
  test.each([
    ["S -> aS | bS | ε", 0],
    ["S -> S", 0],
    ["S -> ε", 0.05],
    ["S -> ε | ab | aabb | aaabbb", 0.15],
    ["S -> aS | Sb | ε", 0.15],
  ])("for the lazy %j is at most %d", (text, most) => {
    expect(typed(text).score).toBeLessThanOrEqual(most);
  });

  test("for one slip is at least half the cap", () => {
    expect(["S -> aSb", "S -> aSb | b"].map((text) => typed(text).score)).toEqual([0.4, 0.4]);
  });

  test("for a broken rule is half, and nothing where a grammar was given", () => {
    const rules = { unambiguous: true };
    const twice = "S -> aSb | ab | ε";
    expect(typed(twice, { ...ANBN, rules })).toMatchObject({ score: 0.4, witness: "ab" });
    expect(typed(twice, { ...ANBN, rules, given: { grammar: twice } }).score).toBe(0);
    const useless = {
      alphabet,
      given: { grammar: "S -> a\nT -> b" },
      rules: { form: ["no-useless"] },
    };
    expect(typed("S -> a\nT -> b", useless)).toMatchObject({ correct: false, score: 0 });
  });
});

describe("wrong answers with one language", () => {
  const answers = [
    { grammar: "# mine\n<secret> -> a<secret>b | ab" },
    { grammar: "S -> aT\nT -> aTb | b" },
  ];

  test("share a group and a known mistake, which keeps no names", () => {
    const { keyOf } = kindNamed(kind).grouping as { keyOf: (...all: unknown[]) => string };
    const keys = [...answers, ANBN.key].map((answer) => keyOf(ANBN, answer, notation));
    expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 2]);
    const spec = withKnownMistake({
      kind,
      spec: ANBN,
      answer: answers[0],
      notation,
      comment: "n = 0?",
      score: 0.9,
    });
    expect(JSON.stringify(spec)).not.toMatch(/mine|secret/);
    expect(mark(spec, answers[1])).toMatchObject({ comment: "n = 0?", score: 0.9 });
  });

  test("are just those with one fingerprint", () => {
    const grammars = fc.sample(anyGrammar, { seed: 18, numRuns: 150 });
    const pairs = grammars.map((one) => [
      fingerprint(one, 4, new Budget()),
      bruteWords(one, 4)
        .map((w) => `"${w}"`)
        .join(),
    ]);
    const distinct = (of: (pair: string[]) => string) => new Set(pairs.map(of)).size;
    expect([distinct(([print]) => print!), distinct(String)]).toEqual(
      Array(2).fill(distinct(([, words]) => words!)),
    );
  });
});

test("a machine's text reads back as the machine", () => {
  const odd = pda(
    String.raw`start: "p q";; stack: Z0;; stack symbols: Top;; "p q" -> r: \|, Z0 -> Top \| Z0 | a, Top -> ε`,
  );
  expect(odd.transitions[0]).toMatchObject({ read: "|", push: ["Top", "|", "Z0"] });
  for (const machine of [odd, pda(ANBN_PDA_TEXT)])
    expect(readPdaText(writePdaText(machine))).toEqual(machine);
});
