import { expect, test } from "vitest";
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { gradeAnswer } from "@/lib/exercises/grade";

const spec = { given: { grammar: "S -> AB | S\nA -> aA | a\nB -> b" }, word: "aab" };
const mark = (text: string) =>
  gradeAnswer({ kind: "derivation", spec, answer: { derivations: [text] }, notation }).mark;

test.each([
  ["AB => Ab => aAb => aab", "wrong-order", 0.7, "After `AB`, go on with `aAB`."],
  ["AB => aaB => aab", "several-steps", 0.4, "After `AB`, go on with `aAB`."],
  ["AB => BB", "no-such-rule", 0.2, "After `AB`, go on with `aAB`."],
  ["AB => AB", "no-change", 0.2, "After `AB`, go on with `aAB`."],
  ["AB => aAB => aaAB => aaaB => aaab", "dead-end", 0.4, "After `aAB`, go on with `aaB`."],
])("%s is a case of %s", (text, code, score, repair) => {
  expect(mark(text)).toMatchObject({
    score,
    feedback: { diagnosis: [{ code }], repair: [{ message: repair }] },
  });
});

test("going round in circles earns nothing, and costs nothing", () => {
  expect(mark("S => S => S => S").score).toBe(0);
  expect(mark("S => S => AB => aAB => aaB => aab").score).toBe(1);
});
