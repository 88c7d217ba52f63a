import { expect, test } from "vitest";
import { DEFAULT_NOTATION, type Dialect } from "@/lib/automata/notation";
import { parseRegex } from "@/lib/automata/regex/parse";
import { inWords, outlineOf } from "@/lib/ui/machines/regex/outline";

function read(text: string, dialect: Dialect = "textbook"): string {
  const reading = parseRegex(text, { dialect, alphabet: ["a", "b", "c"] });
  if (!reading.ok) throw new Error(reading.defects[0]!.message);
  return inWords(outlineOf(reading.regex, text, { ...DEFAULT_NOTATION, dialect }));
}

test.each([
  ["ab*", "textbook", "`a`, then zero or more of `b`"],
  ["(ab)*", "textbook", "zero or more of `ab`"],
  ["a+bc*", "textbook", "`a` or (`b`, then zero or more of `c`)"],
  ["(a+b)c^3", "textbook", "(`a` or `b`), then exactly 3 of `c`"],
  ["(λ+∅)^+", "textbook", "one or more of (the empty word or no word at all)"],
  ["a+b", "textbook", "`a` or `b`"],
  ["a+b", "posix", "one or more of `a`, then `b`"],
  ["a?.{2,5}", "posix", "at most one of `a`, then 2 to 5 of any one of `a,b,c`"],
] as const)("%s in the %s dialect is read as %s", (text, dialect, words) => {
  expect(read(text, dialect)).toBe(words);
});

test.each([
  ["long", "ab".repeat(5000)],
  ["wide", "a*+".repeat(3000) + "b"],
  ["deep", "(a+".repeat(190) + "b" + ")*".repeat(190)],
])("a very %s expression is cut short, and says so", (_, text) => {
  expect(read(text).length).toBeLessThan(2000);
  expect(read(text)).toContain("…");
});
