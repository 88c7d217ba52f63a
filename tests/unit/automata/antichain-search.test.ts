import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { AntichainSearch } from "@/lib/automata/antichain-search";
import { Budget } from "@/lib/automata/budget";
import type { Machine } from "@/lib/automata/machine";
import { compilePair } from "@/lib/automata/nfa";
import { ProductSearch } from "@/lib/automata/product-search";
import type { Question, Search } from "@/lib/automata/search";
import { Subsets } from "@/lib/automata/subsets";
import { firstOfLength } from "@/lib/automata/witness";
import { bruteAccepts, wordsUpTo } from "@/tests/support/brute-force";
import { nthFromEnd, renamed } from "@/tests/support/families";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";

function ask(a: Machine, b: Machine, eitherWay = true): Question {
  const budget = new Budget();
  const [left, right] = compilePair(a, b).map((nfa) => new Subsets(nfa, budget, "important"));
  return { left: left!, right: right!, from: [0, 0], eitherWay, budget };
}

const spell = (word: readonly number[]) => word.map((a) => "ab"[a]).join("");

/** Mostly near misses, since unrelated machines differ on very short words. */
const pairs = fc.oneof(
  { weight: 1, arbitrary: fc.tuple(arbitraryNfa(), arbitraryNfa()) },
  {
    weight: 4,
    arbitrary: fc.tuple(arbitraryNfa({ maxStates: 9 }), fc.nat()).map(([machine, n]) => {
      const transitions = machine.transitions.toSpliced(n % (machine.transitions.length || 1), 1);
      return [machine, renamed({ ...machine, transitions })] as [Machine, Machine];
    }),
  },
);

describe("antichain search", () => {
  it("finds a shortest witness, which can be made the first", () => {
    let reordered = 0;
    fc.assert(
      fc.property(pairs, fc.boolean(), ([a, b], eitherWay) => {
        const isWitness = (word: string) =>
          bruteAccepts(a, word) ? !bruteAccepts(b, word) : eitherWay && bruteAccepts(b, word);
        const question = ask(a, b, eitherWay);
        const found = new AntichainSearch(question).advance(Infinity)!;
        if (found === "none") {
          expect(wordsUpTo(["a", "b"], 5).find(isWitness)).toBeUndefined();
          expect(new ProductSearch(question).advance(Infinity)).toBe("none");
          return;
        }
        const first = wordsUpTo(["a", "b"], found.length).find(isWitness);
        expect(isWitness(spell(found))).toBe(true);
        expect(first).toHaveLength(found.length);
        expect(spell(firstOfLength(question, found, Infinity))).toBe(first);
        if (spell(found) !== first) reordered++;
      }),
      seeded(3000),
    );
    expect(reordered).toBeGreaterThan(0);
  });

  it("gives the same word however often it is paused, as product search does", () => {
    fc.assert(
      fc.property(pairs, fc.constantFrom(AntichainSearch, ProductSearch), ([a, b], Method) => {
        const question = ask(a, b);
        const paused: Search = new Method(question);
        let found;
        while (!found) found = paused.advance(question.budget.spent);
        expect(found).toEqual(new Method(ask(a, b)).advance(Infinity));
      }),
      seeded(600),
    );
  });

  it("still follows a pair that a deeper one subsumes", () => {
    // After "a" the right is in {x,y}, and after "aa" in {x}; "ab" is the shortest witness.
    const left: Machine = {
      alphabet: ["a", "b"],
      states: ["s", "early", "p", "f"],
      start: ["s"],
      accept: ["f"],
      transitions: [
        ["s", "a", "early"],
        ["s", "a", "p"],
        ["early", "a", "p"],
        ["p", "b", "f"],
      ],
    };
    const right: Machine = {
      alphabet: ["a", "b"],
      states: ["s", "x", "y"],
      start: ["s"],
      accept: [],
      transitions: [
        ["s", "a", "x"],
        ["s", "a", "y"],
        ["x", "a", "x"],
      ],
    };
    expect(new AntichainSearch(ask(left, right, false)).advance(Infinity)).toEqual([0, 1]);
  });

  it.each(["0", "1"])("needs few steps for the 30th symbol from the end being %s", (symbol) => {
    const machine = nthFromEnd(30, symbol);
    expect(new AntichainSearch(ask(machine, renamed(machine))).advance(100_000)).toBe("none");
  });
});
