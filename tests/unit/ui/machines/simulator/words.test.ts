import { expect, test } from "vitest";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { finiteRunner } from "@/lib/ui/machines/simulator/finite-runner";
import { subjectOf } from "@/lib/ui/machines/simulator/subject";
import { tryWords as tryOn } from "@/lib/ui/machines/simulator/try-words";
import { splitWords, typedWord } from "@/lib/ui/machines/simulator/words";
import { unobstructed } from "./support";

const tryWords = (subject, list) => tryOn(finiteRunner(subject, DEFAULT_NOTATION), list);

test.each([
  ["", "01", ""],
  ["ε", "01", ""],
  [" λ ", "01", ""],
  ["λ", "λ0", "λ"],
  [" 011 ", "01", "011"],
  ["␣a ", "a ", " a "],
])("%j over %j is the word %j", (text, alphabet, word) => {
  expect(typedWord(text, [...alphabet])).toEqual({ word });
});

test.each([
  ["012", "`2` is not in the alphabet `0,1`."],
  ["0😀", "`😀` is not in the alphabet `0,1`."],
  ["0 1", "A space is not in the alphabet `0,1`."],
  ["0\u200b", "U+200B is not in the alphabet `0,1`."],
  ["0".repeat(1001), "A word may have 1,000 symbols at most."],
])("names what is wrong with word %#", (text, obstacle) => {
  expect(typedWord(text, ["0", "1"])).toEqual({ obstacle });
});

test("commas and spaces separate words, unless they are symbols", () => {
  expect(splitWords("a, b\r\n\nab", ["a", "b"])).toEqual(["a", "b", "ab"]);
  expect(splitWords("a,a a", ["a", ","])).toEqual(["a,a", "a"]);
});

test("a list goes on past a bad word, and has a limit", () => {
  const subject = unobstructed(subjectOf({ regex: "0*" }, "textbook", ["0", "1"]));
  expect(tryWords(subject, "ε 2 01")).toEqual([
    { text: "ε", accepted: true },
    { text: "2", obstacle: expect.stringContaining("`2`") },
    { text: "01", accepted: false },
  ]);
  expect(tryWords(subject, "0 ".repeat(201))).toEqual({ obstacle: expect.stringContaining("200") });
});
