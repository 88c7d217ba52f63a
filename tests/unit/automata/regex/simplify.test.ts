import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { compare } from "@/lib/automata/compare";
import { printRegex } from "@/lib/automata/regex/print";
import { toTerm } from "@/lib/automata/regex/simplify";
import { Terms } from "@/lib/automata/regex/terms";
import { thompson } from "@/lib/automata/regex/thompson";
import { bruteRegexLanguage } from "@/tests/support/brute-force-regex";
import { seeded } from "@/tests/support/random-machines";
import { arbitraryRegex, parsed } from "@/tests/support/random-regexes";

function simplify(regex) {
  const terms = new Terms(new Budget());
  return terms.output(toTerm(terms, regex));
}

test.each([
  ["∅*", "ε"],
  ["∅a", "∅"],
  ["∅+εa", "a"],
  ["b+a+b", "a+b"],
  ["(ε+a)*", "a*"],
  ["(ε+a)a*(ε+a)", "a*"],
  ["ε+a+a*", "a*"],
  ["a+ab*", "ab*"],
  ["ε+aa*", "a*"],
  ["ε+a(ba)*b", "(ab)*"],
  ["a*aa*", "a*a"],
  ["((aa)*)*", "(aa)*"],
  ["(a*b*)*", "(a+b)*"],
  ["(a+b+ab)*", "(a+b)*"],
  ["(a+a*b)*", "(a+b)*"],
  ["(a+a(a+b))*", "(a+ab)*"],
  ["a*(ba*)*", "(a+b)*"],
  ["(a*b)*a*", "(a+b)*"],
  ["a*+a*b(a+b)*", "(a+b)*"],
  ["a*b(a*b)*", "(a+b)*b"],
  ["abca+abcb", "abc(a+b)"],
  ["b+aa*b", "a*b"],
  ["(εa)^1000", "a^1000"],
])("%s becomes %s", (text, expected) => {
  expect(printRegex(simplify(parsed(text)))).toBe(expected);
});

test("the language is kept", () => {
  fc.assert(
    fc.property(arbitraryRegex({ depth: 4 }), (regex) => {
      const simple = simplify(regex);
      expect(bruteRegexLanguage(simple, 4)).toEqual(bruteRegexLanguage(regex, 4));
      expect(compare(thompson(simple), thompson(regex))).toEqual({ equal: true });
    }),
    seeded(1000),
  );
});

test("an expression of unions, concatenations and stars gets no longer", () => {
  fc.assert(
    fc.property(arbitraryRegex({ classic: true }), (regex) => {
      expect(printRegex(simplify(regex)).length).toBeLessThanOrEqual(printRegex(regex).length);
    }),
    seeded(1000),
  );
});

test("a deep tree does not overflow the stack", () => {
  const limits = { length: Infinity, depth: Infinity };
  const stars = parsed(`${"(".repeat(10_000)}a${")*".repeat(10_000)}`, { limits });
  expect(printRegex(simplify(stars))).toBe("a*");
  const choices = `${"a(b+".repeat(10_000)}c${")".repeat(10_000)}`;
  expect(printRegex(simplify(parsed(choices, { limits })))).toBe(choices);
});
