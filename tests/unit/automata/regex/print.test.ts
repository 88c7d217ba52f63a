import fc from "fast-check";
import { expect, test } from "vitest";
import { DIALECTS, EMPTY_WORD_SIGNS } from "@/lib/automata/notation";
import { printRegex } from "@/lib/automata/regex/print";
import { bruteRegexLanguage } from "@/tests/support/brute-force-regex";
import { seeded } from "@/tests/support/random-machines";
import { arbitraryRegex, parsed } from "@/tests/support/random-regexes";

test.each([
  ["((0)(1*))+(1)", "01*+1", "01*|1"],
  ["(a+(b+c))(d(ef))", "(a+b+c)def", "(a|b|c)def"],
  ["(ab)^+(a*)^2", "(ab)^+(a*)^2", "(ab)+(a*){2}"],
  ["a^3 0 a^3 b", "a^{3}0a^3b", "a{3}0a{3}b"],
  ["(ba^3)(0*1)", "ba^{3}0*1", "ba{3}0*1"],
  ["\\+\\.-\\?\\ \\λ$", "\\+\\.-\\?\\ \\λ$", "\\+\\.-\\?\\ \\λ\\$"],
  ["()+{}", "ε+∅", "ε|∅"],
])("prints %s", (text, textbook, posix) => {
  expect(printRegex(parsed(text))).toBe(textbook);
  expect(printRegex(parsed(text), { dialect: "posix" })).toBe(posix);
});

test("spells out in the textbook dialect what only posix has", () => {
  const regex = parsed("a?[0-3]b{2,5}c{3,}.", { dialect: "posix", alphabet: [..."abc0123"] });
  expect(printRegex(regex, { emptyWord: "λ" })).toBe("(λ+a)(0+1+2+3)b^2(λ+b)^3c^2c^+Σ");
  expect(printRegex(regex, { dialect: "posix" })).toBe("a?[0-3]b{2,5}c{3,}.");
});

test("what is printed reads back as the same language and the same text", () => {
  const awkward = [..."01a+.*|()[]{}^$?\\-,: \n\u00a0\u0301\u0007εΛΣ∅ø²⁺😀"];
  const sample = fc
    .uniqueArray(fc.constantFrom("0", "1", ...awkward), { minLength: 3, maxLength: 3 })
    .chain((alphabet) => fc.tuple(fc.constant(alphabet), arbitraryRegex({ alphabet })));
  const notation = fc.record({
    dialect: fc.constantFrom(...DIALECTS),
    emptyWord: fc.constantFrom(...EMPTY_WORD_SIGNS),
  });
  fc.assert(
    fc.property(sample, notation, fc.boolean(), ([alphabet, regex], notation, known) => {
      const text = printRegex(regex, notation);
      const back = parsed(text, { ...notation, alphabet: known ? alphabet : undefined });
      expect(printRegex(back, notation)).toBe(text);
      expect(bruteRegexLanguage(back, 3, alphabet)).toEqual(bruteRegexLanguage(regex, 3, alphabet));
    }),
    seeded(1000),
  );
});

test("a class of any characters reads back", () => {
  const point = fc.oneof(fc.integer({ min: 1, max: 127 }), fc.integer({ min: 0x3b0, max: 0x3bf }));
  fc.assert(
    fc.property(fc.uniqueArray(point, { minLength: 1, maxLength: 90, size: "max" }), (points) => {
      const symbols = points.sort((a, b) => a - b).map((each) => String.fromCodePoint(each));
      const text = printRegex({ kind: "class", symbols, any: false }, { dialect: "posix" });
      expect(parsed(text, { dialect: "posix" })).toMatchObject({ symbols });
    }),
    seeded(200),
  );
});

test("a deep tree does not overflow the stack", () => {
  const text = `${"(a".repeat(20_000)}${")*".repeat(20_000)}`.replace("(a)*", "a*");
  expect(printRegex(parsed(text, { limits: { length: Infinity, depth: Infinity } }))).toBe(text);
});
