// The keys of the built-in problems, against predicates that were written from their statements.
import { expect, test } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { firstWords } from "@/lib/context-free/comparison/listing";
import { contextFreeOf } from "@/lib/exercises/context-free/source";
import { filled, type ContextFreeSpec } from "@/lib/exercises/kinds/context-free/spec";
import { loadProblemFolder } from "@/lib/exercises/problem-file/folder";
import { combinationsOf } from "@/lib/exercises/variants/parameters";
import { wordsUpTo } from "@/tests/support/brute-force";

type Predicate = (word: string, values: Record<string, string>) => boolean;

const reversed = (word: string) => [...word].reverse().join("");
const surplus = (word: string) => word.split("a").length - word.split("b").length;
const blocks = (holds: (i: number, j: number, k: number) => boolean) => (word: string) => {
  const [, a, b, c] = /^(a*)(b*)(c*)$/.exec(word) ?? [];
  return a !== undefined && holds(a.length, b!.length, c!.length);
};
const shrunk = (word: string, from: RegExp, to = ""): string =>
  from.test(word) ? shrunk(word.replace(from, to), from, to) : word;
const copies = (word: string, least: number, of: (n: number) => string) =>
  Array.from({ length: word.length + 1 }, (_, n) => of(least + n)).includes(word);

const DESCRIBED: Record<string, Predicate> = {
  "cfg-anbn": blocks((i, j) => i === j),
  "cfg-matching-blocks": (w, { left, right }) =>
    copies(w, 0, (n) => left!.repeat(n) + right!.repeat(n)),
  "cfg-more-as": blocks((i, j) => i > j),
  "cfg-palindromes": (w) => w === reversed(w),
  "cfg-middle": (w, { middle }) => {
    const side = (w.length - middle!.length) / 2;
    return Number.isInteger(side) && side >= 0 && w.startsWith(middle!, side);
  },
  "cfg-brackets": (w) => shrunk(w, /\(\)/) === "",
  "cfg-shared-middle": blocks((i, j, k) => j === i + k),
  "cfg-sum": blocks((i, j, k) => k === i + j),
  "cfg-unequal": blocks((i, j) => i !== j),
  "cfg-up-to-twice": blocks((i, j) => i <= j && j <= 2 * i),
  "cfg-either-pair": blocks((i, j, k) => i === j || j === k),
  "cfg-equal-counts": (w) => surplus(w) === 0,
  "cfg-not-palindromes": (w) => w !== reversed(w),
  "cfg-postfix": (w) => shrunk(w, /xx\+/, "x") === "x",
  "pda-anbn": blocks((i, j) => i === j),
  "pda-two-for-one": blocks((i, j) => i >= 1 && j === 2 * i),
  "pda-marked-mirror": (w) => /^[ab]*c[ab]*$/.test(w) && w === reversed(w),
  "pda-even-mirror": (w) => w.length % 2 === 0 && w === reversed(w),
  "pda-two-brackets": (w) => shrunk(w, /\(\)|\[\]/) === "",
  "pda-blocks": (w, { block, tail }) =>
    copies(w, 1, (n) => `${block!.repeat(n)}c${tail!.repeat(n)}`),
  "pda-skip-the-middle": blocks((i, j, k) => i === k && i >= 1 && j >= 1),
  "pda-equal-counts": (w) => surplus(w) === 0,
  "pda-unequal": blocks((i, j) => i !== j),
  "pda-majority": (w) => surplus(w) > 0,
};

const folders = ["09-context-free-grammars", "10-pushdown-automata", "11-normal-forms-and-pumping"];
const library = (
  await Promise.all(folders.map((name) => loadProblemFolder(`problems/${name}`)))
).flat();
const described = library
  .filter(({ kind }) => kind === "context-free")
  .map(({ slug, spec }) => ({ slug, spec: spec as ContextFreeSpec }))
  .filter(({ spec }) => !spec.given);

test("there are at least 45 problems, and a predicate for each description", () => {
  expect(library.length).toBeGreaterThanOrEqual(45);
  expect(described.map(({ slug }) => slug).sort()).toEqual(Object.keys(DESCRIBED).sort());
});

test.each(described)("$slug has two keys that agree with its statement", ({ slug, spec }) => {
  const longest = [10, 7, 6][spec.alphabet.length - 2]!;
  const words = wordsUpTo(spec.alphabet, longest);
  expect(spec.secondKey).not.toEqual(spec.key);
  for (const values of spec.variants ? combinationsOf(spec.variants) : [{}]) {
    const { key, secondKey } = filled(spec, values);
    const wanted = words.filter((word) => DESCRIBED[slug]!(word, values)).sort();
    for (const source of [key!, secondKey!]) {
      const budget = new Budget();
      const listing = { inside: true, count: words.length, lengths: [0, longest] } as const;
      expect(firstWords(contextFreeOf(source, spec, budget), listing, budget).sort()).toEqual(
        wanted,
      );
    }
  }
});
