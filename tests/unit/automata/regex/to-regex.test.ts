import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Budget, LimitError } from "@/lib/automata/budget";
import { compare } from "@/lib/automata/compare";
import type { Machine, Transition } from "@/lib/automata/machine";
import { DIALECTS } from "@/lib/automata/notation";
import { fromRegex } from "@/lib/automata/regex/from-regex";
import { thompson } from "@/lib/automata/regex/thompson";
import { toRegex } from "@/lib/automata/regex/to-regex";
import { MachineError } from "@/lib/automata/validate";
import { bruteLanguage } from "@/tests/support/brute-force";
import { bruteRegexLanguage } from "@/tests/support/brute-force-regex";
import { textbook, textbookMachine } from "@/tests/support/cases";
import { arbitraryDfa, arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { arbitraryRegex, parsed } from "@/tests/support/random-regexes";

const limits = { length: Infinity, depth: Infinity };

function numbered(size: number, moves: (i: number) => [string, number][]): Machine {
  const states = Array.from({ length: size }, (_, i) => `q${i}`);
  const transitions = states.flatMap((from, i) =>
    moves(i).flatMap(([symbol, to]): Transition[] =>
      states[to] ? [[from, symbol, states[to]]] : [],
    ),
  );
  return { alphabet: ["a", "b"], states, start: ["q0"], accept: states.slice(-1), transitions };
}

describe.each([undefined, "elimination", "kleene"] as const)("by method %s", (method) => {
  test.each([
    ["has-a-0", "1*0(0+1)*"],
    ["ends-with-01", "(0+1)*01"],
    ["ends-with-01-dfa", "(0+1)*01"],
    ["ends-with-01-with-trap", "(0+1)*01"],
    ["starts-00-or-ends-11", "00(0+1)*+(0+1)*11"],
    ["lambda-abc", "a*ac*b*"],
    ["lambda-1", "(a+ab)*"],
    ["lambda-2", "(a+ab)*"],
    ["keywords", "(a+b+e+w+y)*(web+ebay)"],
    ["3rd-from-end", "(0+1)*1(0+1)(0+1)"],
    ["8th-from-end", "(0+1)*1(0+1)^7"],
  ])("%s is %s", (name, expected) => {
    expect(toRegex(textbookMachine(name), { method })).toBe(expected);
  });

  test.each(Object.keys(textbook.machines))("%s keeps its language", (name) => {
    const machine = textbookMachine(name);
    expect(compare(fromRegex(toRegex(machine, { method })), machine)).toEqual({ equal: true });
  });

  test("a random machine keeps its language", () => {
    const machines = fc.oneof(arbitraryNfa(), arbitraryDfa());
    fc.assert(
      fc.property(machines, fc.constantFrom(...DIALECTS), (machine, dialect) => {
        const regex = parsed(toRegex(machine, { method, dialect }), { dialect, limits });
        expect(bruteRegexLanguage(regex, 4)).toEqual(bruteLanguage(machine, 4));
        expect(compare(thompson(regex), machine)).toEqual({ equal: true });
      }),
      seeded(300),
    );
  });

  test("an expression keeps its language there and back", () => {
    const dialect = "posix";
    fc.assert(
      fc.property(arbitraryRegex({ depth: 2 }), (regex) => {
        const back = parsed(toRegex(thompson(regex), { method, dialect }), { dialect });
        expect(bruteRegexLanguage(back, 5)).toEqual(bruteRegexLanguage(regex, 5));
      }),
      seeded(150),
    );
  });

  test("an expression that would be huge is refused", () => {
    const tangle = numbered(150, (i) => [
      ["a", (i + 1) % 150],
      ["b", (i * i * 7 + 3 * i + 11) % 149],
    ]);
    expect(() => toRegex(tangle, { method, budget: new Budget(2_000_000) })).toThrow(LimitError);
  });

  test("a malformed machine is refused", () => {
    const machine = { ...textbookMachine("has-a-0"), accept: ["nowhere"] };
    expect(() => toRegex(machine, { method })).toThrow(MachineError);
  });
});

test("the course's notation is used", () => {
  const decimals = toRegex(textbookMachine("decimals"), { dialect: "posix" });
  expect(decimals).toBe("[+\\-]?[0-9]*(\\.[0-9]|[0-9]\\.)[0-9]*");
  expect(toRegex(fromRegex("a+ε"), { emptyWord: "λ" })).toBe("λ+a");
  expect(toRegex(fromRegex("a∅"))).toBe("∅");
});

test("the 30th symbol from the end needs no DFA", () => {
  expect(toRegex(fromRegex("(0+1)*1(0+1)^29"))).toBe("(0+1)*1(0+1)^29");
});

test("a chain of 5,000 states does not overflow the stack", () => {
  const chain = numbered(5000, (i) => [["ab"[i % 2]!, i + 1]]);
  expect(toRegex(chain)).toBe(`${"ab".repeat(2499)}a`);
  const prefixes = { ...chain, accept: chain.states };
  expect(compare(fromRegex(toRegex(prefixes), { limits }), prefixes)).toEqual({ equal: true });
});
