import { describe, expect, it } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { compare } from "@/lib/automata/compare";
import { isDeterministic } from "@/lib/automata/determinism";
import { determinize } from "@/lib/automata/determinize";
import { minimize } from "@/lib/automata/minimize";
import { printRegex } from "@/lib/automata/regex/print";
import { thompson } from "@/lib/automata/regex/thompson";
import { reachableStates, restrict } from "@/lib/automata/shape";
import { wrongSubsets } from "@/lib/exercises/language/wrong-subsets";
import { familyMember, familyRecipeSchema } from "@/lib/exercises/variants/families";
import { randomDfa, randomNfa } from "@/lib/exercises/variants/machines";
import { seededRandom, type Random } from "@/lib/exercises/variants/random";
import { randomRegex } from "@/lib/exercises/variants/regexes";
import { bruteAccepts, wordsUpTo } from "@/tests/support/brute-force";

const alphabet = ["0", "1"];
const overSeeds = <T>(draw: (random: Random, budget: Budget) => T): T[] =>
  Array.from({ length: 1000 }, (_, seed) => draw(seededRandom(seed), new Budget(2_000_000)));
const distinct = (items: readonly unknown[]) => new Set(items.map((x) => JSON.stringify(x))).size;

describe("over 1,000 seeds", () => {
  it("NFAs differ, keep their sizes, need every state and defeat each misconception", () => {
    const nfas = overSeeds((random, budget) =>
      randomNfa(
        { states: 4, epsilonMoves: 1, subsets: [5, 7], minimal: [4, 6] },
        alphabet,
        random,
        budget,
      ),
    );
    const minimal = nfas.map((nfa) => minimize(nfa));
    expect(distinct(nfas)).toBeGreaterThan(980);
    expect(distinct(minimal)).toBeGreaterThan(700);
    expect(new Set(minimal.map(({ states }) => states.length))).toEqual(new Set([4, 5, 6]));
    expect(new Set(nfas.map((nfa) => determinize(nfa).states.length))).toEqual(new Set([5, 6, 7]));
    for (const nfa of nfas) {
      expect(nfa.states).toHaveLength(4);
      expect(nfa.transitions.filter(([, symbol]) => symbol === "")).toHaveLength(1);
      const wrong = [...wrongSubsets(nfa, new Budget())];
      const smaller = [1, 2, 3].map((i) => restrict(nfa, nfa.states.toSpliced(i, 1)));
      const others = [...smaller, ...wrong.map(({ machine }) => machine)];
      expect(others.filter((other) => compare(other, nfa).equal)).toEqual([]);
      expect(new Set(wrong.map(({ slip }) => slip)).size).toBe(5);
    }
  });

  it("DFAs to minimise differ and keep their sizes", () => {
    const dfas = overSeeds((random, budget) =>
      randomDfa({ states: 7, minimal: [4, 5] }, alphabet, random, budget),
    );
    const minimal = dfas.map((dfa) => minimize(dfa));
    expect(distinct(dfas)).toBe(1000);
    expect(distinct(minimal)).toBeGreaterThan(950);
    expect(new Set(minimal.map(({ states }) => states.length))).toEqual(new Set([4, 5]));
    expect(dfas.every((dfa) => isDeterministic(dfa) && reachableStates(dfa).length === 7)).toBe(
      true,
    );
  });

  it("regexes differ and keep their sizes", () => {
    const regexes = overSeeds((random, budget) =>
      randomRegex({ symbols: 5, minimal: [4, 5] }, alphabet, random, budget),
    );
    const texts = regexes.map((regex) => printRegex(regex));
    expect(distinct(texts)).toBeGreaterThan(700);
    expect(new Set(texts.map((text) => text.match(/[01]/g)!.length))).toEqual(new Set([5]));
    const sizes = regexes.map((regex) => minimize(thompson(regex)).states.length);
    expect(new Set(sizes)).toEqual(new Set([4, 5]));
  });

  const MEANINGS: Record<
    string,
    [members: number, holds: (w: string, p: Record<string, string>) => boolean]
  > = {
    contains: [20, (w, p) => w.includes(p.word)],
    avoids: [20, (w, p) => !w.includes(p.word)],
    "starts-with": [20, (w, p) => w.startsWith(p.word)],
    "ends-with": [20, (w, p) => w.endsWith(p.word)],
    "count-mod": [14, (w, p) => (w.split(p.symbol).length - 1) % +p.modulus === +p.remainder],
    "value-mod": [7, (w, p) => parseInt(`0${w}`, 2) % +p.modulus === +p.remainder],
    "nth-from-end": [4, (w, p) => w.at(-p.n) === p.symbol],
  };

  it.each(familyRecipeSchema.shape.family.options)(
    "the family %s gives each member in range, with the language that its parameters describe",
    (family) => {
      const [count, holds] = MEANINGS[family]!;
      const drawn = overSeeds((random) => familyMember({ family, size: [3, 4] }, alphabet, random));
      const members = new Map(drawn.map((member) => [JSON.stringify(member), member]));
      expect(members.size).toBe(count);
      for (const { machine, parameters } of members.values()) {
        const words = wordsUpTo(alphabet, 7);
        expect(words.filter((w) => bruteAccepts(machine, w) !== holds(w, parameters))).toEqual([]);
      }
    },
  );
});
