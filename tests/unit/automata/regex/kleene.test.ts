import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget, LimitError } from "@/lib/automata/budget";
import { compare } from "@/lib/automata/compare";
import type { Machine, Transition } from "@/lib/automata/machine";
import { fromRegex } from "@/lib/automata/regex/from-regex";
import { kleeneStep, kleeneTables } from "@/lib/automata/regex/kleene";
import { printRegex } from "@/lib/automata/regex/print";
import { thompson } from "@/lib/automata/regex/thompson";
import { bruteLanguage } from "@/tests/support/brute-force";
import { bruteRegexLanguage } from "@/tests/support/brute-force-regex";
import { textbook, textbookMachine } from "@/tests/support/cases";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { parsed } from "@/tests/support/random-regexes";

test.each(textbook.kleeneTables)("the tables of $machine", ({ machine: name, byK }) => {
  const machine = textbookMachine(name);
  const { tables, regex } = kleeneTables(machine);
  expect(tables).toHaveLength(byK.length);
  byK.forEach((cells, k) => {
    for (const [pair, expected] of Object.entries(cells)) {
      const [i, j] = pair.split(",").map((state) => machine.states.indexOf(state));
      const cell = tables[k]![i!]![j!]!;
      expect(compare(thompson(cell), fromRegex(expected))).toEqual({ equal: true });
      expect(printRegex(cell)).toBe(expected);
    }
  });
  expect(printRegex(regex)).toBe("1*0(0+1)*");
});

/** The paths from one state to another through the first `k`, straight from the definition. */
function paths(machine: Machine, from: string, to: string, k: number): Machine {
  const inner = machine.states.slice(0, k);
  const copies = (state: string, end: string, name: string) => [
    ...(inner.includes(state) ? [state] : []),
    ...(state === end ? [name] : []),
  ];
  const transitions = machine.transitions.flatMap(([p, symbol, q]) =>
    copies(p, from, "in").flatMap((source) =>
      copies(q, to, "out").map((target): Transition => [source, symbol, target]),
    ),
  );
  const accept = from === to ? ["in", "out"] : ["out"];
  return { ...machine, states: ["in", ...inner, "out"], start: ["in"], accept, transitions };
}

test("every cell describes its paths", () => {
  fc.assert(
    fc.property(arbitraryNfa({ maxStates: 4 }), (machine) => {
      const { tables, regex } = kleeneTables(machine);
      const { states } = machine;
      tables.forEach((table, k) => {
        const expected = states.map((p) =>
          states.map((q) => bruteLanguage(paths(machine, p, q, k), 3)),
        );
        expect(table.map((row) => row.map((cell) => bruteRegexLanguage(cell, 3)))).toEqual(
          expected,
        );
      });
      expect(bruteRegexLanguage(regex, 4)).toEqual(bruteLanguage(machine, 4));
    }),
    seeded(100),
  );
});

test("a step follows from a table that forgot ε", () => {
  const table = [
    ["1", "0"],
    ["∅", "0+1"],
  ].map((row) => row.map((cell) => parsed(cell)));
  expect(kleeneStep(table, 0).map((row) => row.map((cell) => printRegex(cell)))).toEqual([
    ["11*", "1*0"],
    ["∅", "0+1"],
  ]);
});

test("the tables count against the budget", () => {
  expect(() => kleeneTables(textbookMachine("keywords"), new Budget(5000))).toThrow(LimitError);
});
