import fc from "fast-check";
import { expect, it } from "vitest";
import { bruteAccepts, wordsUpTo } from "@/tests/support/brute-force";
import { textbook, textbookMachine } from "@/tests/support/cases";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { mean, quoted, toolsFor } from "../../word-questions/support";

const { mark, defects, issues, variants } = toolsFor("words");
const alphabet = ["a", "b"];

it.each(textbook.words)(
  "knows the textbook's words of $machine",
  ({ machine, accepts, rejects }) => {
    const spec = { given: { machine: textbookMachine(machine) }, words: [...accepts, ...rejects] };
    const choices = spec.words.map((word) => accepts.includes(word));
    expect(mark(spec, { choices }).score).toBe(1);
  },
);

it("gives nothing for one answer throughout, and next to nothing for guessing", () => {
  const spec = { given: { regex: "a(a+b)*" }, words: "a b aa ab ba bb aab bab".split(" ") };
  const scores = Array.from({ length: 256 }, (_, bits) => {
    const choices = spec.words.map((_, i) => ((bits >> i) & 1) === 1);
    return mark(spec, { choices }).score;
  });
  expect([scores[0], scores[255]]).toEqual([0, 0]);
  expect(scores.filter((score) => score === 1)).toHaveLength(1);
  expect(scores.filter((score) => score === 0.625)).toHaveLength(8);
  expect(mean(scores)).toBeLessThan(0.06);
});

it("marks found words as brute force does, with a true witness and repairs that work", () => {
  const words = fc.shuffledSubarray(wordsUpTo(alphabet, 3), { minLength: 4, maxLength: 4 });
  const property = fc.property(
    arbitraryNfa({ alphabet, maxStates: 4 }),
    words,
    (machine, given) => {
      const spec = { key: { machine }, alphabet, find: { accept: 2, reject: 2 } };
      fc.pre(issues(spec).length === 0);
      const texts = given.map((word) => word || "ε");
      const answer = { accept: texts.slice(0, 2), reject: texts.slice(2) };
      const right = given.map((word, i) => bruteAccepts(machine, word) === i < 2);
      const { correct, feedback } = mark(spec, answer);
      expect(feedback.cells!.map((cell) => cell.mark === "right")).toEqual(right);
      expect(correct).toBe(!right.includes(false));
      if (correct) return;
      expect(feedback.shouldAccept).toBe(bruteAccepts(machine, feedback.witness!));
      for (const { cell, message } of feedback.repair!) {
        const [list, row] = cell!.split(".");
        answer[list][row] = quoted(message)[0] || "ε";
      }
      expect(mark(spec, answer).score).toBe(1);
    },
  );
  fc.assert(property, seeded(60));
});

it("checks the form alike for right and wrong words, and names each field at fault", () => {
  const spec = { key: { regex: "a*" }, alphabet, find: { accept: 2, reject: 2 } };
  expect(defects(spec, { accept: ["b"], reject: ["a"] })).toEqual([]);
  const cells = defects(spec, { accept: ["c", "a"], reject: ["a", "∅"] }).map(({ cell }) => cell);
  expect(cells).toEqual(["accept.0", "reject.0", "reject.1"]);
});

it("makes variants that differ, each with ten words of which four to six are members", () => {
  const made = variants({ variants: { family: "ends-with", size: [3, 4] } }, 200);
  for (const { spec } of made) {
    const members = spec.words.filter((word) => bruteAccepts(spec.key.machine, word));
    expect(new Set(spec.words).size).toBe(10);
    expect([4, 5, 6]).toContain(members.length);
  }
  expect(new Set(made.map(({ spec }) => spec.words.join())).size).toBe(200);
});
