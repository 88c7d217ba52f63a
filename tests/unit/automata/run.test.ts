import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { acceptor, accepts, epsilonClosure, move, run } from "@/lib/automata/run";
import { MachineError } from "@/lib/automata/validate";
import { bruteAccepts, wordsUpTo } from "@/tests/support/brute-force";
import { textbookMachine } from "@/tests/support/cases";
import { chain, nthFromEnd } from "@/tests/support/families";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";

const machines = arbitraryNfa({ alphabet: ["😀", "a"] });

describe("runs", () => {
  it("accept what brute force accepts, and reject foreign symbols", () => {
    const words = wordsUpTo(["😀", "a", "?"], 4);
    fc.assert(
      fc.property(machines, (machine) => {
        expect(words.filter(acceptor(machine))).toEqual(
          words.filter((word) => bruteAccepts(machine, word)),
        );
      }),
      seeded(300),
    );
  });

  it("list the states that each prefix can end in", () => {
    const words = fc.array(fc.constantFrom("😀", "a"), { maxLength: 5 });
    fc.assert(
      fc.property(machines, words, (machine, symbols) => {
        const endsIn = (word: string) =>
          machine.states.filter((q) => bruteAccepts({ ...machine, accept: [q] }, word));
        expect(run(machine, symbols.join(""))).toEqual({
          accepted: bruteAccepts(machine, symbols.join("")),
          afterEachPrefix: [0, ...symbols].map((_, i) => endsIn(symbols.slice(0, i).join(""))),
        });
        expect(epsilonClosure(machine, machine.start)).toEqual(endsIn(""));
      }),
      seeded(300),
    );
  });

  it("make a single move without closing", () => {
    const machine = textbookMachine("lambda-2");
    expect(move(machine, ["1", "3"], "a")).toEqual(["1", "2", "4"]);
    expect(move(machine, ["2"], "")).toEqual(["3"]);
    expect(move(machine, ["2"], "?")).toEqual([]);
    expect(() => move(machine, ["9"], "a")).toThrow(MachineError);
  });

  it("take long words and long ε-paths", () => {
    expect(accepts(nthFromEnd(3), "0".repeat(200_000) + "100")).toBe(true);
    expect(accepts(chain(50_000, ""), "")).toBe(true);
  });
});
