import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget, LimitError } from "@/lib/automata/budget";
import { fromRegex } from "@/lib/automata/regex/from-regex";
import { agreementRows } from "@/lib/context-free/comparison/agreement";
import { compareContextFree } from "@/lib/context-free/comparison/compare";
import { wordSampler } from "@/lib/context-free/comparison/long-words";
import { census, shortestWords, wordCounts } from "@/lib/context-free/comparison/words";
import { numbered } from "@/lib/context-free/numbered";
import { generator } from "@/lib/context-free/parse";
import {
  anyGrammar,
  bruteWords,
  EQUAL_PAIRS,
  grammar,
  inOrder,
} from "@/tests/support/context-free";

const upTo = (length) => ({ atLeast: length, atMost: length });
const compared = (left, right, reach?) => compareContextFree(grammar(left), grammar(right), reach);

test("witnesses, counts and first words agree with brute force", () => {
  const property = fc.property(anyGrammar, anyGrammar, (left, other) => {
    // One rule is changed, so that the languages are often close or equal.
    const right = { ...left, rules: [...left.rules.slice(1), other.rules[0]] };
    const [a, b] = [bruteWords(left, 5), bruteWords(right, 5)];
    const [onlyA, onlyB] = [a.filter((w) => !b.includes(w)), b.filter((w) => !a.includes(w))];
    const [witness] = inOrder([...onlyA, ...onlyB]);
    const result = compareContextFree(left, right, upTo(5));
    if (witness !== undefined) {
      expect(result).toEqual({
        equal: false,
        witness,
        acceptedBy: a.includes(witness) ? "left" : "right",
      });
    } else if (!result.equal) {
      const sides = [left, right].map((side) => generator(side)(result.witness));
      expect(sides).toEqual([result.acceptedBy === "left", result.acceptedBy === "right"]);
    } else if (!("upTo" in result)) expect(bruteWords(left, 7)).toEqual(bruteWords(right, 7));

    const rows = [0, 1, 2, 3, 4, 5].map((length) => {
      const of = (words) => words.filter((word) => word.length === length);
      const [left, right, both] = [a, b, a.filter((w) => b.includes(w))].map((w) =>
        BigInt(of(w).length),
      );
      return { length, left, right, both, onlyLeft: of(onlyA)[0], onlyRight: of(onlyB)[0] };
    });
    expect(census(left, right, upTo(5))).toEqual(rows);
    expect(shortestWords(left, 6, upTo(5)).words).toEqual(a.slice(0, 6));
  });
  fc.assert(property, { seed: 18, numRuns: 60 });
});

test.each(Object.entries(EQUAL_PAIRS))(
  "%s is checked far, and not called proved",
  (name, [a, b]) => {
    const result = compared(a, b, { budget: new Budget(20_000_000) });
    expect(result.equal).toBe(true);
    expect(result.upTo).toBeGreaterThanOrEqual(name.includes("3 letters") ? 15 : 20);
  },
);

test.each([
  ["the same rules", "S -> aSb | T\nT -> c", "X -> Y | aXb | Z\nY -> c\nZ -> aZ\nU -> a"],
  ["linear on either side", "S -> abS | a", "S -> Sba | a"],
  ["finite", "S -> AA\nA -> a | b", "S -> aXY | Yb X\nX -> a | b\nY -> ε"],
  ["empty", "S -> aSb", "S -> SS"],
])("proved: %s", (_, left, right) => {
  expect(compared(left, right)).toEqual({ equal: true });
});

test("a finite automaton is compared exactly with a linear grammar, and to a length otherwise", () => {
  expect(compareContextFree(grammar("S -> aS | ε"), fromRegex("a*"))).toEqual({ equal: true });
  expect(compareContextFree(grammar("S -> SS | a | ε"), fromRegex("a*"), upTo(9))).toMatchObject({
    upTo: 9,
  });
});

test("a terminal of one side may be the name of a variable of the other", () => {
  expect(compared("S -> aSb | ε", "T -> aTb | \\S | ε")).toMatchObject({
    witness: "S",
    acceptedBy: "right",
  });
});

test("long words find a rule that is hidden past the bound, and a count that stops there", () => {
  const long = "a".repeat(70);
  expect(compared("S -> aSb | ε", `S -> aSb | ε | ${long}`)).toEqual({
    equal: false,
    witness: long,
    acceptedBy: "right",
  });
  const bounded =
    Array.from({ length: 25 }, (_, i) => `A${i} -> a A${i + 1} b | ε`).join("\n") + "\nA25 -> ∅";
  expect(compared("S -> aSb | ε", bounded, upTo(48))).toMatchObject({
    equal: false,
    acceptedBy: "left",
  });
});

test("agreement gains nothing from foreign symbols, or from a key whose words are all long", () => {
  const rows = agreementRows(grammar("S -> c | b"), grammar("S -> aSb | aabb"), upTo(1));
  expect(rows.slice(1)).toEqual([
    { wanted: 0n, wantedAccepted: 0n, unwanted: 2n, unwantedRejected: 1n },
    { wanted: 1n, wantedAccepted: 0n, unwanted: 0n, unwantedRejected: 0n },
  ]);
});

test("counts are exact beyond what a double holds", () => {
  expect(wordCounts(grammar("S -> (S)S | ε"), upTo(70))[70]).toBe(3116285494907301262n);
});

test("samples are words of the language, of about the length asked for", () => {
  const given = grammar("S -> aSb | SS | S | ε");
  const sample = wordSampler(numbered(given, new Budget()), new Budget());
  const words = [...new Set([0, 1, 2, 3, 4].map((seed) => sample(30, seed)))];
  expect(
    words.filter((word) => word?.length === 30 && generator(given)(word)).length,
  ).toBeGreaterThan(2);
  expect(shortestWords(grammar("S -> b | aa | ε"), 5)).toEqual({
    words: ["", "b", "aa"],
    isAll: true,
  });
});

test("a length that is asked for is reached or is a limit, never a weaker verdict", () => {
  const [a, b] = EQUAL_PAIRS.Palindromes;
  expect(() => compared(a, b, { atLeast: 60, budget: new Budget(500_000) })).toThrow(LimitError);
  expect(() => compared(a, b, { atLeast: 1001 })).toThrow(/limit of 1,000/);
});
