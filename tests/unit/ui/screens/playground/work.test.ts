import { expect, test } from "vitest";
import { compare } from "@/lib/automata/compare";
import type { Notation } from "@/lib/automata/notation";
import { EXAMPLES, exampleSlot, FIRST_WORK } from "@/lib/ui/screens/playground/examples";
import { operandsOf } from "@/lib/ui/screens/playground/operand";
import { readWork, writeWork } from "@/lib/ui/screens/playground/saved-work";
import { BLANK_SLOT, withNotation, type Work } from "@/lib/ui/screens/playground/work";
import { bruteAccepts, wordsUpTo } from "@/tests/support/brute-force";
import { unobstructed } from "../../machines/simulator/support";

const posix: Notation = { dialect: "posix", emptyWord: "λ", setBrackets: "[]" };
const languageOf = (work: Work) => unobstructed(operandsOf(work, ["A"]))[0]!.machine;

const MEANT: ((word: string) => boolean)[] = [
  (word) => word.endsWith("01"),
  (word) => word.at(-3) === "1",
  (word) => /^a*b*c*$/.test(word),
  (word) => parseInt(`0${word}`, 2) % 3 === 0,
  (word) => word.includes("ab"),
  (word) => !word.includes("11"),
  (word) => word.replaceAll("b", "").length % 2 === 0,
];

test.each(EXAMPLES.map((example, i) => [example.title, example, MEANT[i]!] as const))(
  "%s, in another notation too",
  (_, example, meant) => {
    const machine = languageOf({ notation: posix, A: exampleSlot(example, posix), B: BLANK_SLOT });
    for (const word of wordsUpTo(machine.alphabet, 5)) {
      expect(bruteAccepts(machine, word), word).toBe(meant(word));
    }
  },
);

test("a change of notation rewrites an expression, and leaves one with an error alone", () => {
  const slot = (regex: string) => ({ ...BLANK_SLOT, sort: "regex" as const, regex });
  const before = { ...FIRST_WORK, A: slot("(a+ε)b^+"), B: slot("a+(") };
  const after = withNotation(before, posix);
  expect([after.A.regex, after.B.regex]).toEqual(["(a|λ)b+", "a+("]);
  expect(compare(languageOf(before), languageOf(after))).toEqual({ equal: true });
});

test("the tab keeps everything, and a link only what is in sight", () => {
  const drawing = { machine: { ...FIRST_WORK.A.drawing.machine, start: [] }, unreadText: "δ 0" };
  const work = { ...FIRST_WORK, A: { ...FIRST_WORK.A, drawing, regex: "hidden" } };
  expect(readWork(writeWork(work, "all"))).toEqual(work);
  expect(readWork(writeWork(work, "shown"))).toEqual({ ...work, A: { ...work.A, regex: "" } });
});
