import { expect, test } from "vitest";
import { loadProblemFolder } from "@/lib/exercises/problem-file/folder";
import { problemWarnings } from "@/lib/exercises/warnings";

const warningsOn = (statement: string, spec: object) =>
  problemWarnings({ statement, spec }).map(({ path, message }) => `${path}: ${message}`);

test.each([
  ["(x U y)*yx", "Ends in `yx`.", '"U"'],
  ["(0+1)*O1", "Ends in 01.", '"O"'],
  ["(a+b)*ab;", "Ends in ab.", '";"'],
  ["(a+b)*ac", "Ends in $ab$.", '"c"'],
  ["(a+b)*\u0430b", "Ends in ab.", '"\u0430"'],
  ["$(0+1)^*$", "All of $\\Sigma^*$.", '"$"'],
  ["(0|1)+0", "Ends in 0.", '"+"'],
])("the key %s is doubted", (regex, statement, named) => {
  const warnings = warningsOn(statement, { key: { regex } });
  expect(warnings).toEqual([expect.stringContaining(named)]);
  expect(warnings[0]).toMatch(/^key: /);
});

test("a stray label in a drawn key is doubted", () => {
  const transitions = [..."01e"].map((symbol) => ["p", symbol, "p"]);
  const machine = { alphabet: [..."01e"], states: ["p"], start: ["p"], accept: [], transitions };
  expect(warningsOn("None.", { key: { machine } })).toEqual([expect.stringContaining('"e"')]);
});

test.each([
  ["Moves `U` and `d`.", { key: { regex: "(U+d)*" } }],
  ["Two numbers around a #.", { key: { regex: "(0+1)*#(0+1)*" } }],
  ["Any word.", { key: { regex: "(x U y)*" }, alphabet: ["x", "y"] }],
  ["Unfinished.", { key: { regex: "(" }, given: 3, examples: null }],
])("%s has no warning", (statement, spec) => {
  expect(warningsOn(statement, spec)).toEqual([]);
});

test("no built-in problem has a warning", async () => {
  const library = await loadProblemFolder("problems");
  const warned = library.flatMap(({ slug, statement, spec }) =>
    warningsOn(statement, spec).map((warning) => `${slug} ${warning}`),
  );
  expect(warned).toEqual([]);
});
