import { expect, test } from "vitest";
import { inspectProblem } from "@/lib/exercises/inspect";

const described = (spec) =>
  inspectProblem({ kind: "construct", spec: { preset: "describe", ...spec } });

test("a key's shortest words are those that a plain search finds", () => {
  const words = [""];
  for (const word of words) if (word.length < 5) words.push(`${word}a`, `${word}b`);
  const first = (member) => words.filter((word) => /^a.*b$/.test(word) === member).slice(0, 6);
  expect(described({ key: { regex: "a(a+b)*b" } })).toEqual({
    issues: [],
    convertible: false,
    language: {
      accepted: first(true),
      rejected: first(false),
      minimalStates: 4,
      hasDeadState: true,
    },
  });
});

test("the facts stay while an example is wrong, and go when the key cannot be read", () => {
  const wrong = described({ key: { regex: "(a+b)*" }, examples: { reject: ["a"] } });
  expect(wrong.issues.map(({ path }) => path)).toEqual([["examples", "reject", 0]]);
  expect(wrong.language).toMatchObject({ rejected: [], minimalStates: 1, hasDeadState: false });

  const machine = { alphabet: ["a"], states: ["p"], start: [], accept: [], transitions: [] };
  for (const key of [{ regex: "(a" }, { machine }, undefined, "a"]) {
    const { issues, language } = described({ key, alphabet: ["a"] });
    expect([issues.length > 0, language], JSON.stringify(key)).toEqual([true, undefined]);
  }
});

test("a key whose DFA is too large has no facts", () => {
  expect(
    described({ key: { regex: "(a+b)*a(a+b)^30" }, answer: "regex", cap: 0 }).language,
  ).toBeUndefined();
});

test("claims get their truth values", () => {
  const spec = { claims: ["a* = a*a*", "ab = ba"] };
  expect(inspectProblem({ kind: "claims", spec }).truths).toEqual([true, false]);
});

test.each([
  ["construct", { preset: "from-regex", given: [{ regex: "ab*" }] }, true],
  ["construct", { preset: "convert", variants: { states: 3 } }, true],
  ["kleene-table", { variants: { states: 2 } }, true],
  ["words", { given: { regex: "ab*" }, words: ["a", "b"] }, true],
  ["words", { key: { regex: "ab*" }, words: ["a", "b"] }, false],
  ["lower-bound", { variants: { family: "contains", size: [2, 2] } }, false],
])("%s %j: a converter solves it: %s", (kind, spec, convertible) => {
  const language = { minimalStates: expect.any(Number) };
  expect(inspectProblem({ kind, spec })).toMatchObject({ issues: [], convertible, language });
});
