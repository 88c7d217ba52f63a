import { describe, expect, it } from "vitest";
import { compare } from "@/lib/automata/compare";
import { determinize, subsetTable } from "@/lib/automata/determinize";
import { epsilonRemovalTable, removeEpsilon } from "@/lib/automata/epsilon-removal";
import type { Machine } from "@/lib/automata/machine";
import { minimize } from "@/lib/automata/minimize";
import { fromRegex } from "@/lib/automata/regex/from-regex";
import { accepts, epsilonClosure, run } from "@/lib/automata/run";
import { pitfalls, textbook, textbookMachine } from "@/tests/support/cases";

const sorted = (names: readonly string[]) => names.toSorted();

function side({ regex, machine }: { regex?: string; machine?: unknown }): Machine {
  if (regex !== undefined) return fromRegex(regex);
  return typeof machine === "string" ? textbookMachine(machine) : (machine as Machine);
}

describe("the textbook's examples", () => {
  it.each(textbook.subsetTables)("subset table of $machine", ({ machine, rows: printed }) => {
    const powerSet = printed.some((row) => !row.reachable);
    const { alphabet, rows } = subsetTable(textbookMachine(machine), { powerSet });
    const table = rows.map(({ subset, on, accepting, reachable }) => ({
      subset: sorted(subset),
      on: Object.fromEntries(on.map((row, a) => [alphabet[a], sorted(rows[row]!.subset)])),
      accepting,
      reachable,
    }));
    expect(table).toEqual(expect.arrayContaining<unknown>(printed));
    // A book may leave out the row for ∅ when nothing leads to it.
    expect(table.filter((row) => row.subset.length > 0)).toHaveLength(
      printed.filter((row) => row.subset.length > 0).length,
    );
  });

  it.each(textbook.closures)("closures of $machine", ({ machine, closure }) => {
    const nfa = textbookMachine(machine);
    expect(Object.fromEntries(nfa.states.map((q) => [q, epsilonClosure(nfa, [q])]))).toEqual(
      closure,
    );
  });

  it.each(textbook.epsilonRemoval)("ε-removal of $machine", ({ machine, accept, delta }) => {
    const nfa = textbookMachine(machine);
    const table = epsilonRemovalTable(nfa).map(({ state, on }) => [
      state,
      Object.fromEntries(on.map(({ symbol, closed }) => [symbol, closed])),
    ]);
    expect(Object.fromEntries(table)).toEqual(delta);
    expect(removeEpsilon(nfa).accept).toEqual(accept);
  });

  it.each(textbook.traces)("trace of $machine on $word", ({ machine, word, afterEachPrefix }) => {
    expect(run(textbookMachine(machine), word).afterEachPrefix.map(sorted)).toEqual(
      afterEachPrefix,
    );
  });

  it.each(textbook.words)("words of $machine", ({ machine, accepts: yes, rejects: no }) => {
    expect([...yes, ...no].filter((word) => accepts(textbookMachine(machine), word))).toEqual(yes);
  });

  it.each(textbook.sizes)("sizes of $machine", ({ machine, reachableSubsets, minimalStates }) => {
    expect(determinize(textbookMachine(machine)).states).toHaveLength(reachableSubsets);
    expect(minimize(textbookMachine(machine)).states).toHaveLength(minimalStates);
  });
});

describe.each([
  ["textbook", textbook.comparisons],
  ["pitfall", pitfalls.comparisons],
])("%s comparisons", (_, cases) => {
  it.each([...cases])(
    "%# holds as given, determinised and minimised",
    ({ left, right, note, ...expected }) => {
      for (const form of [(machine: Machine) => machine, determinize, minimize]) {
        expect(compare(form(side(left)), form(side(right))), note).toEqual(expected);
      }
    },
  );
});
