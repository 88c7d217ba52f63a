import fc from "fast-check";
import { expect, it } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { minimalDfa } from "@/lib/automata/minimize";
import { fromRegex } from "@/lib/automata/regex/from-regex";
import { agreement } from "@/lib/exercises/credit/agreement";
import { bruteAccepts, wordsUpTo } from "@/tests/support/brute-force";
import { arbitraryDfa, arbitraryNfa, seeded } from "@/tests/support/random-machines";

it("is what counting every word gives", () => {
  const keys = arbitraryDfa({ maxStates: 3 });
  fc.assert(
    fc.property(arbitraryNfa({ maxStates: 4 }), keys, (answer, key) => {
      const minimal = minimalDfa(key);
      const words = wordsUpTo(key.alphabet, 2 * minimal.size);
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

it("counts a language whose share of the words no double can hold", () => {
  const alphabet = [..."abcdefghijklmnopqrstuvwxyz"];
  const key = minimalDfa(fromRegex("a^250(a+b)", { alphabet }));
  expect(agreement(fromRegex("a^251", { alphabet }), key, new Budget())).toBe(0.5);
});
