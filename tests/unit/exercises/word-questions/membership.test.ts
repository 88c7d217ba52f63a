import fc from "fast-check";
import { expect, it } from "vitest";
import { printRegex } from "@/lib/automata/regex/print";
import { thompson } from "@/lib/automata/regex/thompson";
import { siteContext } from "@/lib/exercises/grade";
import { whyMember } from "@/lib/exercises/word-questions/membership";
import { bruteAccepts, wordsUpTo } from "@/tests/support/brute-force";
import { bruteMatches } from "@/tests/support/brute-force-regex";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { arbitraryRegex, parsed } from "@/tests/support/random-regexes";
import { quoted } from "./support";

const alphabet = ["a", "b"];
const anyWord = fc.constantFrom(...wordsUpTo(alphabet, 4));
const endings = wordsUpTo(alphabet, 4);

it("says only what is true of a machine's run", () => {
  const property = fc.property(
    arbitraryNfa({ alphabet, maxStates: 4 }),
    anyWord,
    (machine, word) => {
      const why = whyMember({ machine, shown: "machine" }, word, siteContext())!;
      const [read, states] = quoted(why);
      const reached = machine.states.filter((q) => bruteAccepts({ ...machine, accept: [q] }, read));
      if (why.startsWith("No path")) {
        expect([word.startsWith(read), reached]).toEqual([true, []]);
      } else {
        expect(states.replace(/[{}]/g, "")).toBe(reached.join());
        expect(/none of them|does not/.test(why)).toBe(!bruteAccepts(machine, word));
      }
    },
  );
  fc.assert(property, seeded(200));
});

it("says only what is true of the starts of a described language", () => {
  const property = fc.property(
    arbitraryNfa({ alphabet, maxStates: 4 }),
    anyWord,
    (machine, word) => {
      const why = whyMember({ machine }, word, siteContext());
      expect(why === undefined).toBe(bruteAccepts(machine, word));
      if (why === undefined) return;
      const [start = ""] = quoted(why);
      expect(word.startsWith(start)).toBe(true);
      const goesOn = endings.some((ending) => bruteAccepts(machine, start + ending));
      expect(goesOn).toBe(!/^No word|no words at all/.test(why));
    },
  );
  fc.assert(property, seeded(200));
});

it("cuts a word into pieces that do match the parts that it names", () => {
  let cuts = 0;
  const property = fc.property(arbitraryRegex({ alphabet, depth: 3 }), (tree) => {
    const read = (text) => parsed(text || "ε", { alphabet });
    const shown = read(printRegex(tree));
    for (const word of endings.filter((each) => bruteMatches(shown, each)).slice(0, 4)) {
      const why = whyMember({ machine: thompson(shown), shown }, word, siteContext()) ?? "";
      const [, part] = /alternative `([^`]*)`/.exec(why) ?? [];
      if (part) expect(bruteMatches(read(part), word)).toBe(true);
      const pairs = [...why.matchAll(/`[^`]*` for `[^`]*`/g)].map(([pair]) => quoted(pair));
      const repeated = quoted(/Cut it.*/.exec(why)?.[0] ?? "");
      pairs.push(...repeated.slice(0, -1).map((piece) => [piece, repeated.at(-1)!]));
      if (pairs.length === 0) continue;
      cuts++;
      expect(pairs.map(([piece]) => piece).join("")).toBe(word);
      for (const [piece, regex] of pairs) expect(bruteMatches(read(regex), piece)).toBe(true);
    }
  });
  fc.assert(property, seeded(200));
  expect(cuts).toBeGreaterThan(30);
});
