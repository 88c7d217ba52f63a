// Each built-in problem's two keys, against a predicate that was written from its statement.
import { expect, test } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { oracleOf } from "@/lib/exercises/kinds/turing/key";
import type { TuringSpec } from "@/lib/exercises/kinds/turing/spec";
import { inputsOf } from "@/lib/exercises/kinds/turing/suite";
import { loadProblemFolder } from "@/lib/exercises/problem-file/folder";
import { shortLength, wordsUpTo } from "@/lib/turing/test-words";

const count = (word: string, symbol: string) => word.split(symbol).length - 1;
const reversed = (word: string) => [...word].reverse().join("");
const counts = (holds: (a: number, b: number, c: number) => boolean) => (word: string) =>
  /^a*b*c*$/.test(word) && holds(count(word, "a"), count(word, "b"), count(word, "c"));
const balanced = (word: string): boolean =>
  word === "" || (word.includes("()") && balanced(word.replace("()", "")));

const MEANT: Record<string, (word: string) => boolean | string> = {
  "tm-ends-with-ab": (w) => w.endsWith("ab"),
  "tm-same-ends": (w) => w !== "" && w[0] === w.at(-1),
  "tm-flip-bits": (w) => w.replace(/./g, (bit) => (bit === "0" ? "1" : "0")),
  "tm-unary-sum": (w) => w.replace("#", ""),
  "tm-anbn": counts((a, b) => a === b),
  "tm-repair-second-round": counts((a, b) => a <= b),
  "tm-repair-a-borrow": (w) => (parseInt(w, 2) - 1).toString(2).padStart(w.length, "0"),
  "tm-increment": (w) => (parseInt(w, 2) + 1).toString(2),
  "tm-two-for-one": counts((a, b) => b === 2 * a),
  "tm-more-as": counts((a, b) => a > b),
  "tm-palindromes": (w) => w === reversed(w),
  "tm-repair-a-loop": (w) => w[(w.length - 1) / 2] === "a",
  "tm-equal-counts": (w) => count(w, "a") === count(w, "b"),
  "tm-brackets": balanced,
  "tm-anbncn": counts((a, b, c) => a === b && b === c),
  "tm-check-a-sum": counts((a, b, c) => c === a + b),
  "tm-double": (w) => w + w,
  "tm-sort": (w) => [...w].sort().join(""),
  "tm-two-copies": (w) => /^([01]*)#\1$/.test(w),
  "tm-fast-palindromes": (w) => w === reversed(w),
  "tm-reverse": reversed,
  "tm-powers-of-two": (w) => /^10*$/.test(w.length.toString(2)),
  "tm-doubled-word": (w) => /^(.*)\1$/.test(w),
  "tm-check-a-product": counts((a, b, c) => a > 0 && b > 0 && c === a * b),
};

const problems = (await loadProblemFolder("problems")).filter(({ kind }) => kind === "turing");

test("there are at least 20, each with a predicate", () => {
  expect(problems.length).toBeGreaterThanOrEqual(20);
  expect(problems.map(({ slug }) => slug)).toEqual(Object.keys(MEANT));
});

test.each(problems)("both keys of $slug agree with its statement", (problem) => {
  const spec = problem.spec as TuringSpec;
  const budget = new Budget();
  const words = wordsUpTo(
    spec.alphabet,
    shortLength(spec.alphabet.length, spec.longest, 1100),
  ).filter(inputsOf(spec, budget));
  expect(spec.secondKey).not.toEqual(spec.key);
  for (const key of [spec.key, spec.secondKey!]) {
    const oracle = oracleOf(key, spec, budget);
    expect(words.find((word) => oracle(word) !== MEANT[problem.slug]!(word))).toBeUndefined();
  }
});
