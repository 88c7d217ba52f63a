import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget, LimitError } from "@/lib/automata/budget";
import { compare } from "@/lib/automata/compare";
import { fromRegex, RegexError } from "@/lib/automata/regex/from-regex";
import { thompson, thompsonSteps } from "@/lib/automata/regex/thompson";
import { accepts } from "@/lib/automata/run";
import { bruteLanguage } from "@/tests/support/brute-force";
import { bruteRegexLanguage } from "@/tests/support/brute-force-regex";
import { seeded } from "@/tests/support/random-machines";
import { arbitraryRegex, parsed } from "@/tests/support/random-regexes";

const alphabet = ["a", "b"];

test("the machine has the language of the expression", () => {
  fc.assert(
    fc.property(arbitraryRegex(), (regex) => {
      expect(bruteLanguage(thompson(regex, { alphabet }), 4)).toEqual(bruteRegexLanguage(regex, 4));
    }),
    seeded(300),
  );
});

test("each step is a machine of Thompson's shape for its part", () => {
  fc.assert(
    fc.property(arbitraryRegex({ depth: 2 }), (regex) => {
      const { machine, steps } = thompsonSteps(regex, { alphabet });
      const parts = steps.map(({ node, start, accept, ...slices }) => {
        const states = machine.states.slice(...slices.states);
        const transitions = machine.transitions.slice(...slices.transitions);
        const part = { alphabet, states, start: [start], accept: [accept], transitions };
        expect(transitions.filter(([from, , to]) => to === start || from === accept)).toEqual([]);
        expect(bruteLanguage(part, 3)).toEqual(bruteRegexLanguage(node, 3));
        return part;
      });
      expect(parts.at(-1)).toEqual(machine);
    }),
    seeded(150),
  );
});

test("a move on a symbol knows its leaf", () => {
  const text = "(a+😀)^2Σ";
  const { machine, spans } = thompsonSteps(parsed(text, { alphabet: ["a", "😀"] }));
  const leaves = machine.transitions.flatMap(([, symbol], i) =>
    symbol === "" ? [] : `${symbol} from ${text.slice(...spans[i]!)}`,
  );
  const twice = ["a from a", "😀 from 😀"];
  expect(leaves).toEqual([...twice, ...twice, "a from Σ", "😀 from Σ"]);
});

test("the alphabet is the one given, or else the symbols written", () => {
  expect(fromRegex("b^0a").alphabet).toEqual(["a", "b"]);
  expect(fromRegex("a", { alphabet: ["c", "a"] }).alphabet).toEqual(["a", "c"]);
});

test("powers stay linear", () => {
  const machine = fromRegex("(0+1)*1(0+1)^29");
  expect(machine.states.length).toBeLessThan(200);
  expect(compare(machine, fromRegex("(1*0*)*1(1+0)^29"))).toEqual({ equal: true });
  expect(fromRegex("a{0,1000}", { dialect: "posix" }).transitions.length).toBeLessThan(3010);
});

test("long and deep expressions do not overflow the stack", () => {
  expect(accepts(fromRegex("a".repeat(10_000)), "a".repeat(10_000))).toBe(true);
  const limits = { length: Infinity, depth: Infinity };
  for (const text of [`a${"*".repeat(10_000)}`, `${"(".repeat(10_000)}a${")*".repeat(10_000)}`]) {
    expect(accepts(fromRegex(text, { limits }), "aaa")).toBe(true);
  }
});

test("bad syntax and passed limits are different errors", () => {
  expect(() => fromRegex("a(b")).toThrow(RegexError);
  expect(() => fromRegex("a(b")).toThrow('At character 2: This "(" is never closed.');
  expect(() => fromRegex("a^999999")).toThrow(LimitError);
  expect(() => fromRegex("a^99999999999", { limits: { expansion: Infinity } })).toThrow(LimitError);
  expect(() => fromRegex("a^100", { budget: new Budget(1000) })).toThrow(LimitError);
});
