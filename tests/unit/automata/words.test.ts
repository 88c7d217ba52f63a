import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isEmpty, isFiniteLanguage, shortestWord } from "@/lib/automata/language";
import { listWords } from "@/lib/automata/words";
import { bruteLanguage } from "@/tests/support/brute-force";
import { chain, nthFromEnd } from "@/tests/support/families";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";

describe("the words of a language", () => {
  it("are listed as brute force does", () => {
    fc.assert(
      fc.property(arbitraryNfa({ alphabet: ["😀", "～"] }), fc.nat(20), (machine, limit) => {
        const words = bruteLanguage(machine, 5);
        expect(listWords(machine, { limit, maxLength: 5 })).toEqual(words.slice(0, limit));
        expect(shortestWord(machine)).toBe(words[0]);
        expect(isEmpty(machine)).toBe(words.length === 0);
      }),
      seeded(400),
    );
  });

  it("are finitely many just when none is long enough to pump", () => {
    fc.assert(
      fc.property(arbitraryNfa({ maxStates: 4 }), (machine) => {
        const size = machine.states.length;
        const words = bruteLanguage(machine, 2 * size - 1);
        const finite = words.every((word) => word.length < size);
        expect(isFiniteLanguage(machine)).toBe(finite);
        if (finite) expect(listWords(machine, { limit: Infinity })).toEqual(words);
      }),
      seeded(500),
    );
  });

  it("are listed without building a huge DFA", () => {
    expect(listWords(nthFromEnd(60), { limit: 2 })).toEqual([
      "1" + "0".repeat(59),
      "1" + "0".repeat(58) + "1",
    ]);
  });

  it("may be very long", () => {
    expect(listWords(chain(30_000), { limit: 5 })).toEqual(["a".repeat(30_000)]);
    expect(isFiniteLanguage(chain(30_000))).toBe(true);
  });
});
