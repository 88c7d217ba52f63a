import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Budget, LimitError } from "@/lib/automata/budget";
import { compare, inclusion } from "@/lib/automata/compare";
import type { Machine } from "@/lib/automata/machine";
import { minimize } from "@/lib/automata/minimize";
import { bruteAccepts, bruteDifference, bruteLanguage } from "@/tests/support/brute-force";
import { chain, nthFromEnd, nthFromEndDfa, renamed } from "@/tests/support/families";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";

/** Brute force must find the very witness, or none among the short words. */
function expectAgreement(left: Machine, right: Machine): boolean {
  const { equal, ...difference } = compare(left, right);
  const length = "witness" in difference ? [...difference.witness].length : 6;
  expect(difference).toEqual(bruteDifference(left, right, length) ?? {});
  return equal;
}

const oneSymbolWords = (...alphabet: string[]): Machine => ({
  alphabet,
  states: ["p", "q"],
  start: ["p"],
  accept: ["q"],
  transitions: alphabet.map((symbol) => ["p", symbol, "q"]),
});

describe("compare", () => {
  it("agrees with brute force on unrelated ε-NFAs", () => {
    fc.assert(
      fc.property(arbitraryNfa(), arbitraryNfa(), (a, b) => void expectAgreement(a, b)),
      seeded(2000),
    );
  });

  it("agrees with brute force on ε-NFAs that differ by one transition", () => {
    const verdicts: boolean[] = [];
    fc.assert(
      fc.property(arbitraryNfa({ maxStates: 8 }), fc.nat(), (machine, n) => {
        const transitions = machine.transitions.toSpliced(n % (machine.transitions.length || 1), 1);
        verdicts.push(expectAgreement(machine, { ...machine, transitions }));
      }),
      seeded(2000),
    );
    expect(verdicts.filter((equal) => equal).length).toBeGreaterThan(300);
    expect(verdicts.filter((equal) => !equal).length).toBeGreaterThan(300);
  });

  it("agrees with brute force over different alphabets", () => {
    const left = arbitraryNfa({ alphabet: ["😀", "a"] });
    const right = arbitraryNfa({ alphabet: ["～", "a"] });
    fc.assert(
      fc.property(left, right, (a, b) => void expectAgreement(a, b)),
      seeded(300),
    );
  });

  it("orders witnesses by code point, not by UTF-16 unit", () => {
    expect(compare(oneSymbolWords("😀", "～"), oneSymbolWords())).toEqual({
      equal: false,
      witness: "～",
      acceptedBy: "left",
    });
  });

  it("compares machines with no symbols", () => {
    const none = oneSymbolWords();
    expect(compare(none, none)).toEqual({ equal: true });
    expect(compare(none, { ...none, accept: ["p"] })).toMatchObject({ witness: "" });
  });

  it("finds a witness of 50,000 symbols", () => {
    expect(compare(chain(50_000), chain(50_001))).toEqual({
      equal: false,
      witness: "a".repeat(50_000),
      acceptedBy: "left",
    });
  });

  it("settles an NFA against its exponentially larger DFA", () => {
    expect(compare(nthFromEnd(12), nthFromEndDfa(12))).toEqual({ equal: true });
  });

  it("settles NFAs whose DFAs have a billion states", () => {
    expect(compare(nthFromEnd(30), renamed(nthFromEnd(30)))).toEqual({ equal: true });
    expect(compare(nthFromEnd(30, "0"), renamed(nthFromEnd(30, "0")))).toEqual({ equal: true });
  });

  it("gives the first witness even then, with or without a limit", () => {
    for (const limit of [undefined, Infinity]) {
      expect(compare(nthFromEnd(31, "0"), nthFromEnd(30, "0"), new Budget(limit))).toEqual({
        equal: false,
        witness: "0".repeat(30),
        acceptedBy: "right",
      });
    }
  });

  it("keeps a shortest witness when the budget is too small to find the first", () => {
    const [left, right] = [nthFromEnd(31, "0"), nthFromEnd(30, "0")];
    expect(compare(left, right, new Budget(650_000))).toEqual({
      equal: false,
      witness: expect.stringMatching(/^0(?=.*1)[01]{29}$/),
      acceptedBy: "right",
    });
  });

  it("goes back to product search where antichains do badly", () => {
    // No subset of this machine includes another of the same depth.
    const machine = nthFromEnd(13);
    const twin = renamed(nthFromEnd(13, "0"));
    const both = {
      ...machine,
      states: [...machine.states, ...twin.states],
      start: [...machine.start, ...twin.start],
      transitions: [...machine.transitions, ...twin.transitions],
    };
    const budget = new Budget(10_000_000);
    expect(compare(both, renamed(both), budget)).toEqual({ equal: true });
    expect(budget.spent).toBeGreaterThan(1_500_000);
  });

  it("stops at the budget, always at the same step", () => {
    const spent = [new Budget(5000), new Budget(5000)].map((budget) => {
      expect(() => compare(nthFromEnd(12), nthFromEnd(13), budget)).toThrow(LimitError);
      return budget.spent;
    });
    expect(spent[0]).toBe(spent[1]);
  });

  it("finds every machine equal to its minimal DFA", () => {
    fc.assert(
      fc.property(arbitraryNfa({ maxStates: 12 }), (m) => compare(m, minimize(m)).equal),
      seeded(500),
    );
  });
});

describe("inclusion", () => {
  it("gives the first word that only the left accepts", () => {
    fc.assert(
      fc.property(arbitraryNfa(), arbitraryNfa(), (left, right) => {
        const result = inclusion(left, right);
        const words = bruteLanguage(left, result.included ? 6 : result.witness.length);
        const witness = words.find((word) => !bruteAccepts(right, word));
        expect(result).toEqual(
          witness === undefined ? { included: true } : { included: false, witness },
        );
      }),
      seeded(500),
    );
  });
});
