import fc from "fast-check";
import { expect, it } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { readLanguage } from "@/lib/exercises/patterns/language";
import { solvable } from "@/lib/exercises/patterns/linear";
import { isMember, shortestSurvivor } from "@/lib/exercises/patterns/member";
import { joined } from "@/lib/exercises/patterns/runs";
import { wordsUpTo } from "@/tests/support/brute-force";
import { seeded } from "@/tests/support/random-machines";
import { arbitraryLanguage, triples } from "./brute-force";

const runsOf = (word: string) => joined([...word].map((symbol) => ({ symbol, count: 1n })));
const has = (text: string, word) => isMember(readLanguage(text).value, word, new Budget());

it("solves systems in whole numbers as a search of the box does", () => {
  const form = fc.tuple(...[25, 7, 7, 7].map((size) => fc.integer({ min: -size, max: size })));
  const box = [1, 2, 3].flatMap((x) => [[0, 0, 0, 0].with(x, 1), [5, 0, 0, 0].with(x, -1)]);
  const points = triples(5);
  const big = (forms) => forms.map((each) => each.map(BigInt));
  const property = fc.property(
    fc.array(form, { maxLength: 2 }),
    fc.array(form, { maxLength: 4 }),
    (zero, atLeastZero) => {
      const found = points.some(([i, j, k]) => {
        const at = ([c, x, y, z]) => c + x * i + y * j + z * k;
        return zero.every((each) => at(each) === 0) && atLeastZero.every((each) => at(each) >= 0);
      });
      const system = { zero: big(zero), atLeastZero: big([...atLeastZero, ...box]) };
      expect(solvable(system, new Budget())).toBe(found);
    },
  );
  fc.assert(property, seeded(600));
});

it("finds no whole point in Pugh's example, which has real ones", () => {
  const forms = [
    [-27, 11, 13],
    [45, -11, -13],
    [10, 7, -9],
    [4, -7, 9],
  ];
  expect(solvable({ zero: [], atLeastZero: forms.map((f) => f.map(BigInt)) }, new Budget())).toBe(
    false,
  );
});

it("has the words that listing every value of the variables gives", () => {
  const words = wordsUpTo(["a", "b"], 6);
  const property = fc.property(arbitraryLanguage, ({ text, wordsUpTo }) => {
    const language = readLanguage(text).value;
    const members = wordsUpTo(6);
    const found = words.filter((word) => isMember(language, runsOf(word), new Budget()));
    expect(found, text).toEqual(words.filter((word) => members.has(word)));
  });
  fc.assert(property, seeded(100));
});

it("finds the shortest y that survives, as trying each length does", () => {
  const lengths = [1n, 2n, 3n, 4n, 5n, 6n, 7n];
  const pumps = fc.subarray([0n, 2n, 3n], { minLength: 1 });
  const other = fc.bigInt({ min: 0n, max: 9n });
  const found = new Set();
  const property = fc.property(arbitraryLanguage, other, pumps, ({ text }, count, exponents) => {
    const wordWith = (first) =>
      joined([
        { symbol: "a", count: first },
        { symbol: "b", count },
      ]);
    const survives = (y) => exponents.every((i) => has(text, wordWith(8n + (i - 1n) * y)));
    const place = { word: wordWith(8n), run: 0, longest: 7n };
    const y = shortestSurvivor(readLanguage(text).value, place, exponents, new Budget());
    expect(y, text).toBe(lengths.find(survives));
    found.add(y);
  });
  fc.assert(property, seeded(300));
  expect(found.size).toBeGreaterThan(3);
});

it.each([
  ["a^i a^j where i = 2j", "aaa", true],
  ["a^i a^j where i = 2j", "aaaa", false],
  ["a^i b^j a^k where i = k", "aaaa", true],
  ["a^i b^j a^k where i = k", "aaa", false],
  ["a^(2i+3j)", "a", false],
  ["a^ib^{i-1}", "", false],
  ["aⁿbⁿ⁺¹", "abb", true],
  ["a^i b^j where i, j ≥ 1, i ≠ j", "a", false],
  ["a^i b^j c^k where i < j < k", "bcc", true],
  ["a^i b^j where i = 0 or j = 1 and i = 2", "bbb", true],
  ["a^i b^j where (i = 0 or j = 1) and (i + j) = 2", "bbb", false],
])("reads %s, and decides %j", (text, word, member) => {
  expect(has(text, runsOf(word))).toBe(member);
});

it("decides a run of any length", () => {
  const run = (count) => [{ symbol: "a", count }];
  expect(has("a^i a^j where i = 2j", run(3n ** 200n))).toBe(true);
  expect(has("a^i a^j where i = 2j", run(3n ** 200n + 1n))).toBe(false);
});

it.each([
  ["a^i b^j where i = k", "At character 19: `k` is not in any power."],
  ["a^i b^j where i*j = 4", "At character 16: A language may only add"],
  ["a^i b^j where i", "At character 16: This needs one of"],
  ["a^i b^j where (i = j", "At character 15: This bracket is not closed."],
  ["a^i b^j where i = j xor i = 0", "`x` is not in any power."],
  ["a^i+1", "At character 4: `+` cannot stand here."],
  ["a^2n", "At character 3: Put this power in brackets"],
  ["(a^2b)^i", "At character 3: Brackets hold up to 8 symbols with no powers"],
  ["a^p", "`p` is kept for the pumping length"],
  ["", "At character 1: Start with a symbol"],
])("locates the fault of %j", (text, message) => {
  expect(readLanguage(text).error.located).toContain(message);
});
