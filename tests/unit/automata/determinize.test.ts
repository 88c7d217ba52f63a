import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LimitError } from "@/lib/automata/budget";
import { dfaDefects, epsilonDefects } from "@/lib/automata/determinism";
import { determinize, subsetTable } from "@/lib/automata/determinize";
import { removeEpsilon } from "@/lib/automata/epsilon-removal";
import type { Machine } from "@/lib/automata/machine";
import { subsetName } from "@/lib/automata/names";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { machineDefects } from "@/lib/automata/validate";
import { bruteAccepts, bruteDifference, wordsUpTo } from "@/tests/support/brute-force";
import { textbookMachine } from "@/tests/support/cases";
import { chain } from "@/tests/support/families";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";

describe("determinize", () => {
  it("gives a complete DFA for the same language", () => {
    fc.assert(
      fc.property(arbitraryNfa({ alphabet: ["b", "a"] }), fc.boolean(), (machine, powerSet) => {
        const dfa = determinize(machine, { powerSet });
        expect([...machineDefects(dfa), ...dfaDefects(dfa, { complete: true })]).toEqual([]);
        expect(bruteDifference(machine, dfa, 5)).toBeUndefined();
      }),
      seeded(400),
    );
  });

  it("marks in the power set just the reachable subsets", () => {
    fc.assert(
      fc.property(arbitraryNfa(), (machine) => {
        const { rows } = subsetTable(machine, { powerSet: true });
        expect(rows).toHaveLength(2 ** machine.states.length);
        const marked = rows.filter((row) => row.reachable).map((row) => row.name);
        expect(marked.sort()).toEqual(determinize(machine).states.toSorted());
      }),
      seeded(200),
    );
  });

  it("names subsets in the course's notation", () => {
    const notation = { ...DEFAULT_NOTATION, setBrackets: "[]" } as const;
    expect(determinize(textbookMachine("ends-with-01"), { notation }).states).toEqual([
      "[q0]",
      "[q0,q1]",
      "[q0,q2]",
    ]);
  });

  it("keeps a state named 1,2 apart from the subset of 1 and 2", () => {
    const machine: Machine = {
      alphabet: ["a"],
      states: ["1", "2", "1,2"],
      start: ["1", "2"],
      accept: ["1,2"],
      transitions: [["1", "a", "1,2"]],
    };
    expect(determinize(machine).states).toEqual(["{1,2}", '{"1,2"}', "∅"]);
    expect(determinize(determinize(machine)).states[0]).toBe("{{1,2}}");
  });

  it("never gives two sets one name", () => {
    const names = wordsUpTo([",", "{", "}", '"', "\\"], 3);
    const sets = [[], ...names.map((p) => [p]), ...names.flatMap((p) => names.map((q) => [p, q]))];
    expect(new Set(sets.map((set) => subsetName(set))).size).toBe(sets.length);
  });

  it("refuses a hopeless power set before starting on it", () => {
    expect(() => determinize(chain(2000), { powerSet: true })).toThrow(LimitError);
  });
});

describe("removeEpsilon", () => {
  it.each(["start", "closure"] as const)(
    "keeps states and language by the %s convention",
    (convention) => {
      fc.assert(
        fc.property(arbitraryNfa(), (machine) => {
          const result = removeEpsilon(machine, { convention });
          expect(epsilonDefects(result)).toEqual([]);
          expect(result.states).toEqual(machine.states);
          expect(bruteDifference(machine, result, 5)).toBeUndefined();
          const accepting = (q: string) =>
            convention === "closure" || machine.start.includes(q)
              ? bruteAccepts({ ...machine, start: [q] }, "")
              : machine.accept.includes(q);
          expect(result.accept).toEqual(machine.states.filter(accepting));
        }),
        seeded(300),
      );
    },
  );
});
