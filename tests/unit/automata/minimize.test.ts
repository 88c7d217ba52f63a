import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dfaDefects } from "@/lib/automata/determinism";
import { determinize } from "@/lib/automata/determinize";
import { equivalentStates, minimizationSteps, separatingWord } from "@/lib/automata/distinguish";
import { isomorphic } from "@/lib/automata/isomorphism";
import type { Machine } from "@/lib/automata/machine";
import { minimize } from "@/lib/automata/minimize";
import { bruteDifference, bruteLanguage } from "@/tests/support/brute-force";
import { binaryDfa, chain, renamed } from "@/tests/support/families";
import { arbitraryDfa, arbitraryNfa, seeded } from "@/tests/support/random-machines";

const machines = fc.oneof(arbitraryNfa({ maxStates: 4 }), arbitraryDfa({ maxStates: 6 }));
const from = (machine: Machine, state: string): Machine => ({ ...machine, start: [state] });

function bruteClasses(dfa: Machine, maxLength: number): string[][] {
  const keys = dfa.states.map((q) => JSON.stringify(bruteLanguage(from(dfa, q), maxLength)));
  return [...new Set(keys)].map((key) => dfa.states.filter((_, i) => keys[i] === key));
}

describe("minimize", () => {
  it("gives a complete DFA for the language with no two states alike", () => {
    fc.assert(
      fc.property(machines, (machine) => {
        const minimal = minimize(machine);
        expect(dfaDefects(minimal, { complete: true })).toEqual([]);
        expect(bruteDifference(machine, minimal, 6)).toBeUndefined();
        expect(bruteClasses(minimal, 6)).toHaveLength(minimal.states.length);
      }),
      seeded(400),
    );
  });

  it("numbers states breadth first, so that one language has one form", () => {
    fc.assert(
      fc.property(arbitraryNfa({ maxStates: 8 }), (machine) => {
        const minimal = minimize(machine);
        expect([...new Set(["q0", ...minimal.transitions.map((move) => move[2])])]).toEqual(
          minimal.states,
        );
        expect(minimize(renamed({ ...machine, alphabet: ["b", "a"] }))).toEqual(minimal);
        expect(minimize(determinize(machine, { powerSet: true }))).toEqual(minimal);
      }),
      seeded(200),
    );
  });

  it("merges a large DFA down to its remainders", () => {
    const dfa = binaryDfa(
      7 * 3001,
      (i) => i % 7 === 0,
      (i, a) => (2 * i + a) % (7 * 3001),
    );
    expect(minimize(dfa).states).toHaveLength(7);
  });

  it("takes a long chain, and an empty alphabet", () => {
    expect(minimize(chain(50_000)).states).toHaveLength(50_002);
    expect(minimize({ ...chain(2, ""), alphabet: [] })).toEqual({
      alphabet: [],
      states: ["q0"],
      start: ["q0"],
      accept: ["q0"],
      transitions: [],
    });
  });
});

describe("telling states apart", () => {
  it("groups all states, reachable or not, by language", () => {
    fc.assert(
      fc.property(machines, (machine) => {
        expect(equivalentStates(machine)).toEqual(bruteClasses(machine, 6));
      }),
      seeded(300),
    );
  });

  it("gives the first separating word", () => {
    fc.assert(
      fc.property(arbitraryDfa({ maxStates: 6 }), (dfa) => {
        const [p, q] = [dfa.states[0]!, dfa.states.at(-1)!];
        expect(separatingWord(dfa, p, q)).toBe(
          bruteDifference(from(dfa, p), from(dfa, q), 6)?.witness,
        );
      }),
      seeded(300),
    );
  });

  it("shows in round k the classes of words up to length k", () => {
    fc.assert(
      fc.property(machines, (machine) => {
        const { dfa, rounds, result } = minimizationSteps(machine);
        expect(bruteDifference(machine, dfa, 5)).toBeUndefined();
        expect(rounds).toEqual(rounds.map((_, k) => bruteClasses(dfa, k)));
        expect(isomorphic(result, minimize(machine))).toBe(true);
      }),
      seeded(300),
    );
  });

  it("drops unreachable states first, and names merged ones by their class", () => {
    const steps = minimizationSteps(
      binaryDfa(
        4,
        (i) => i > 0,
        (_, a) => 1 + a,
      ),
    );
    expect(steps.unreachable).toEqual(["d3"]);
    expect(steps.result.states).toEqual(["d0", "{d1,d2}"]);
  });

  it("agrees with Hopcroft's algorithm on larger DFAs", () => {
    fc.assert(
      fc.property(arbitraryDfa({ maxStates: 60, alphabet: ["a", "b", "c"] }), (dfa) =>
        isomorphic(minimizationSteps(dfa).result, minimize(dfa)),
      ),
      seeded(150),
    );
  });
});
