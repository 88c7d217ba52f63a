import fc from "fast-check";
import { expect, it } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { minimalDfa } from "@/lib/automata/minimize";
import { fromRegex } from "@/lib/automata/regex/from-regex";
import { agreement } from "@/lib/exercises/credit/agreement";
import { bruteAccepts, wordsUpTo } from "@/tests/support/brute-force";
import { arbitraryDfa, arbitraryNfa, seeded } from "@/tests/support/random-machines";

it("is what counting every word gives", () => {
  // One symbol, since it takes words of up to 18 symbols. Two are counted by formula below.
  const alphabet = ["a"];
  const keys = arbitraryDfa({ maxStates: 3, alphabet });
  fc.assert(
    fc.property(arbitraryNfa({ maxStates: 4, alphabet }), keys, (answer, key) => {
      const minimal = minimalDfa(key);
      const words = wordsUpTo(key.alphabet, 2 * minimal.size + 12);
      const [a, r] = [true, false].map((wanted) => {
        const side = words.filter((word) => bruteAccepts(key, word) === wanted);
        const shares = [...new Set(side.map(({ length }) => length))].map((length) => {
          const some = side.filter((word) => word.length === length);
          return some.filter((word) => bruteAccepts(answer, word) === wanted).length / some.length;
        });
        return shares.length === 0 ? 1 : shares.reduce((sum, x) => sum + x) / shares.length;
      });
      expect(agreement(answer, minimal, new Budget())).toBeCloseTo(Math.max(0, a! + r! - 1), 12);
    }),
    seeded(200),
  );
});

it.each([
  // Of the 2^(k−1) words of length k with an even number of a, one has none.
  ["(b*ab*ab*)*", (k: number) => (k === 0 ? 1 : 1 - 2 ** (1 - k))],
  ["b*", (k: number) => (k === 0 ? 1 : 2 ** (1 - k))],
])("counts the words of %s over two symbols, long ones too", (regex, shareAt) => {
  const alphabet = ["a", "b"];
  const key = minimalDfa(fromRegex("(b+ab*a)*"));
  const mean = Array.from({ length: 17 }, (_, k) => shareAt(k) / 17).reduce((x, y) => x + y);
  expect(agreement(fromRegex(regex, { alphabet }), key, new Budget())).toBeCloseTo(mean, 12);
});

it("counts a language whose share of the words no double can hold", () => {
  const alphabet = [..."abcdefghijklmnopqrstuvwxyz"];
  const key = minimalDfa(fromRegex("a^250(a+b)", { alphabet }));
  expect(agreement(fromRegex("a^251", { alphabet }), key, new Budget())).toBe(0.5);
});
