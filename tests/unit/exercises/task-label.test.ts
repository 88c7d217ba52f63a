import { expect, test } from "vitest";
import { taskLabel } from "@/lib/exercises/registry";

test.each([
  ["construct", { preset: "describe", answer: "dfa" }, "Build a DFA"],
  ["construct", { preset: "describe", answer: "regex" }, "Write an expression"],
  ["construct", { preset: "convert", answer: "dfa" }, "NFA to DFA"],
  ["construct", { preset: "from-regex", answer: "nfa" }, "Expression to NFA"],
  ["construct", null, "Automaton or expression"],
  ["context-free", { answer: "grammar" }, "Write a grammar"],
  ["context-free", { answer: "pda" }, "Build a pushdown automaton"],
  ["turing", { task: "compute" }, "Turing machine for a function"],
  ["claims", {}, "Claims"],
  ["from-a-later-version", {}, "from-a-later-version"],
])("%s with %j is listed as %s", (kind, spec, label) => {
  expect(taskLabel({ kind, spec })).toBe(label);
});
