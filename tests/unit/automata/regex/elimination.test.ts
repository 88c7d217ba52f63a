import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget, LimitError } from "@/lib/automata/budget";
import type { Machine } from "@/lib/automata/machine";
import { eliminateState, eliminationSteps, toGnfa } from "@/lib/automata/regex/elimination";
import type { Gnfa } from "@/lib/automata/regex/elimination";
import { printRegex } from "@/lib/automata/regex/print";
import { MachineError } from "@/lib/automata/validate";
import { bruteLanguage, wordsUpTo } from "@/tests/support/brute-force";
import { bruteMatches, bruteRegexLanguage } from "@/tests/support/brute-force-regex";
import { textbookMachine } from "@/tests/support/cases";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { parsed } from "@/tests/support/random-regexes";

function shown({ edges }: Gnfa): string[] {
  return edges.map(({ from, to, label }) => `${from} ${printRegex(label)} ${to}`);
}

/** Tries every way to cut a word into pieces that match the labels of a path. */
function gnfaAccepts(gnfa: Gnfa, word: string): boolean {
  const reached = Array.from({ length: word.length + 1 }, () => new Set<string>());
  reached[0]!.add(gnfa.start);
  reached.forEach((states, at) => {
    for (const state of states) {
      for (const { to, label } of gnfa.edges.filter(({ from }) => from === state)) {
        for (let end = at; end <= word.length; end++) {
          if (bruteMatches(label, word.slice(at, end))) reached[end]!.add(to);
        }
      }
    }
  });
  return reached.at(-1)!.has(gnfa.accept);
}

test("has-a-0, in a given order", () => {
  const { initial, steps } = eliminationSteps(textbookMachine("has-a-0"), { order: ["2"] });
  expect(shown(initial)).toEqual(["start ε 1", "1 1 1", "1 0 2", "2 0+1 2", "2 ε accept"]);
  expect(steps.map(({ removed, gnfa }) => [removed, gnfa.states, shown(gnfa)])).toEqual([
    ["2", ["1"], ["start ε 1", "1 1 1", "1 0(0+1)* accept"]],
    ["1", [], ["start 1*0(0+1)* accept"]],
  ]);
});

test("every step keeps the language, in any order, and can be taken alone", () => {
  const sample = arbitraryNfa({ maxStates: 4 }).chain((machine) =>
    fc.tuple(fc.constant(machine), fc.shuffledSubarray([...machine.states])),
  );
  fc.assert(
    fc.property(sample, ([machine, order]) => {
      const { initial, steps, regex } = eliminationSteps(machine, { order });
      expect(steps.slice(0, order.length).map((step) => step.removed)).toEqual(order);
      expect(toGnfa(machine)).toEqual(initial);
      const alone = steps.map((step, i) =>
        eliminateState(steps[i - 1]?.gnfa ?? initial, step.removed),
      );
      for (const gnfa of [initial, ...steps.map((step) => step.gnfa), ...alone]) {
        const words = wordsUpTo(machine.alphabet, 3).filter((word) => gnfaAccepts(gnfa, word));
        expect(words).toEqual(bruteLanguage(machine, 3));
      }
      expect(bruteRegexLanguage(regex, 5)).toEqual(bruteLanguage(machine, 5));
    }),
    seeded(150),
  );
});

test("a removal follows from the labels it is given", () => {
  const edges = [
    { from: "s", to: "q", label: parsed("a^9") },
    { from: "q", to: "q", label: parsed("ε+b") },
    { from: "q", to: "f", label: parsed("c") },
    { from: "s", to: "f", label: parsed("∅") },
  ];
  const gnfa = { start: "s", accept: "f", states: ["q"], edges };
  expect(shown(eliminateState(gnfa, "q"))).toEqual(["s a^9b*c f"]);
  expect(() => eliminateState(gnfa, "s")).toThrow(RangeError);
});

test("state names are only names", () => {
  const machine: Machine = {
    alphabet: ["a"],
    states: ["start", "__proto__", "accept"],
    start: ["accept"],
    accept: ["start"],
    transitions: [
      ["accept", "a", "__proto__"],
      ["__proto__", "a", "start"],
    ],
  };
  expect(shown(eliminationSteps(machine).steps.at(-1)!.gnfa)).toEqual(["start' aa accept'"]);
  expect(() => eliminationSteps(machine, { order: ["q7"] })).toThrow(MachineError);
});

test("the steps count against the budget", () => {
  const budget = new Budget(5000);
  expect(() => eliminationSteps(textbookMachine("keywords"), { budget })).toThrow(LimitError);
});
