import fc from "fast-check";
import { expect, test } from "vitest";
import { determinize } from "@/lib/automata/determinize";
import { EMPTY_WORD_SIGNS, SET_BRACKETS } from "@/lib/automata/notation";
import { readTable } from "@/lib/formats/table/read";
import { writeTable } from "@/lib/formats/table/write";
import { textbookMachine } from "@/tests/support/cases";
import { seeded } from "@/tests/support/random-machines";
import { essence, hostileMachines, machineOf } from "../support";

test("writes a table as a textbook prints it", () => {
  expect(writeTable(textbookMachine("ends-with-01")).split("\n")).toEqual([
    " δ   0        1",
    "→q0  {q0,q1}  q0",
    " q1  ∅        q2",
    "*q2  ∅        ∅",
    "",
  ]);
});

test("digits that do the same share a column", () => {
  expect(writeTable(textbookMachine("decimals"))).toMatch(/^ δ +\+ +- +\. +0-9 +ε\n/);
});

test("subsets as names need no quotes", () => {
  expect(writeTable(determinize(textbookMachine("ends-with-01")))).toContain(
    "*{q0,q2}  {q0,q1}  {q0}",
  );
});

test("any drawing comes back, in any notation", () => {
  const notations = fc.record({
    dialect: fc.constant("textbook" as const),
    emptyWord: fc.constantFrom(...EMPTY_WORD_SIGNS),
    setBrackets: fc.constantFrom(...SET_BRACKETS),
  });
  const machines = hostileMachines({ starts: [0, 3], blankNames: true });
  fc.assert(
    fc.property(machines, notations, fc.boolean(), (machine, notation, knowsAlphabet) => {
      const alphabet = knowsAlphabet ? machine.alphabet : undefined;
      const reading = readTable(writeTable(machine, notation), { unfinished: true, alphabet });
      expect(essence(machineOf(reading))).toEqual(essence(machine));
    }),
    seeded(400),
  );
});

test.each([[[]], [["0", "1"]]])("a drawing with no states comes back, over %j", (alphabet) => {
  const machine = { alphabet, states: [], start: [], accept: [], transitions: [] };
  expect(machineOf(readTable(writeTable(machine), { unfinished: true }))).toEqual(machine);
});
