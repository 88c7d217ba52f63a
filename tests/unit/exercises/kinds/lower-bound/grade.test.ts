import fc from "fast-check";
import { expect, it } from "vitest";
import { siteContext } from "@/lib/exercises/grade";
import { seededRandom } from "@/lib/exercises/variants/random";
import { bruteAccepts, wordsUpTo } from "@/tests/support/brute-force";
import { arbitraryDfa, seeded } from "@/tests/support/random-machines";
import { mean, quoted, toolsFor } from "../../word-questions/support";

const { kind, mark, issues, variants } = toolsFor("lower-bound");
const alphabet = ["0", "1"];
// Two states of a DFA with five, the dead one included, differ on a word of at most three symbols.
const endings = wordsUpTo(alphabet, 4);

it("agrees with trying every ending, in its marks, its notes, its repairs and its solution", () => {
  const words = fc.shuffledSubarray(wordsUpTo(alphabet, 3), { minLength: 3, maxLength: 3 });
  const property = fc.property(
    arbitraryDfa({ alphabet, maxStates: 4 }),
    words,
    (machine, given) => {
      const spec = { key: { machine }, alphabet, states: 3 };
      fc.pre(issues(spec).length === 0);
      const future = (word) =>
        endings.map((ending) => +bruteAccepts(machine, word + ending)).join("");
      const answer = { words: given.map((word) => word || "ε") };
      const { correct, feedback } = mark(spec, answer);
      expect(correct).toBe(new Set(given.map(future)).size === 3);

      const { head, rows } = kind.solve(spec, siteContext()).steps[2].table!;
      for (const [word, ...cells] of rows) {
        for (const [i, ending] of cells.filter(Boolean).entries()) {
          const [one, other] = [word, head[i + 1]].map((start) =>
            (start + ending).replaceAll("ε", ""),
          );
          expect(bruteAccepts(machine, one)).not.toBe(bruteAccepts(machine, other));
        }
      }
      if (correct) return;
      for (const { code, message } of [
        { code: "", message: feedback.summary! },
        ...feedback.diagnosis!,
      ]) {
        const [one, other, ending] = quoted(message);
        expect(future(one)).toBe(future(other));
        if (code === "both-dead") expect(future(one)).not.toContain("1");
        if (code === "both-safe") expect(future(one)).not.toContain("0");
        if (code === "same-endings") expect(bruteAccepts(machine, one + ending)).toBe(true);
      }
      for (const { cell, message } of feedback.repair!) {
        answer.words[cell!.split(".")[1]] = quoted(message)[0] || "ε";
      }
      expect(mark(spec, answer).score).toBe(1);
    },
  );
  fc.assert(property, seeded(80));
});

it("shows 2ⁿ for the n-th symbol from the end, and pays little for words typed at random", () => {
  const spec = (n) => ({ key: { regex: `(0+1)*1(0+1)^${n - 1}` }, states: 2 ** n });
  const ofLength = (n) => wordsUpTo(alphabet, n).filter(({ length }) => length === n);
  expect(mark(spec(6), { words: ofLength(6) }).score).toBe(1);
  const random = seededRandom(1);
  const guess = () => mark(spec(3), { words: random.shuffled(ofLength(6)).slice(0, 8) }).score;
  expect(mean(Array.from({ length: 200 }, guess))).toBeLessThan(0.1);
});

it("gives each variant its best bound", () => {
  for (const { spec, parameters } of variants(
    { variants: { family: "contains", size: [3, 5] } },
    200,
  )) {
    expect(spec.states).toBe(parameters.word.length + 1);
  }
});
