import { describe, expect, it } from "vitest";
import type { Machine } from "@/lib/automata/machine";
import type { Notation } from "@/lib/automata/notation";
import { cutFeedback } from "@/lib/exercises/feedback";
import { checkProblem } from "@/lib/exercises/publish";
import { withEntries } from "@/tests/support/method-answers";
import { given, problem } from "./helpers";

const notation: Notation = { dialect: "posix", emptyWord: "λ", setBrackets: "[]" };

function ring(states: string[], silent: boolean): Machine {
  const alphabet = ["😀", "+"];
  const moves = states.flatMap((from, i) =>
    alphabet.map((symbol, a) => [from, symbol, states[(i + a + 1) % 4]!] as const),
  );
  const transitions = silent ? [...moves, [states[0]!, "", states[1]!] as const] : moves;
  return { alphabet, states, start: states.slice(0, 1), accept: states.slice(-1), transitions };
}

describe.each([[["1", "2", "1,2", "__proto__"]], [["start", "accept", "∅", "{a b}"]]])(
  "states named %j",
  (states) => {
    const [nfa, dfa] = [true, false].map((silent) => ({ machine: ring(states, silent) }));

    it.each([
      ["subset-table", { given: nfa, rows: "all" }],
      ["closure", { given: nfa, of: [states.slice(0, 2), states.slice(2, 3)] }],
      ["epsilon-removal-table", { given: nfa }],
      ["trace", { given: nfa, word: "😀+😀" }],
      ["kleene-table", { given: nfa }],
      ["state-elimination", { given: nfa }],
      ["distinguishing-table", { given: dfa }],
      ["distinguishing-table", { given: dfa, answer: "classes" }],
    ])("work in %s, in the course's notation", (kind, spec) => {
      expect(checkProblem({ kind, spec })).toEqual([]);
      const { view, solution, mark } = problem(kind, spec, notation);
      const right = solution();
      expect(mark(right).score).toBe(1);
      let count = 0;
      const { feedback } = mark(withEntries(right, (text) => (count++ === 1 ? "" : text)));
      expect(feedback.summary).toBeTruthy();
      expect(JSON.stringify([view, right, feedback])).not.toContain("ε");
    });
  },
);

it.each([
  ["trace", { given: given("decimals"), word: "5.6" }, { sets: ["q0 q1", "", "q0"] }, "{q1,q4}"],
  [
    "epsilon-removal-table",
    { given: given("lambda-2") },
    { rows: [{ closure: "", on: ["4"] }] },
    "{0,1}",
  ],
  [
    "subset-table",
    { given: given("ends-with-01") },
    { rows: [{ subset: "q0", on: ["q1"] }] },
    "{q0,q1}",
  ],
  ["kleene-table", { given: given("has-a-0") }, { tables: [[], [["", "0"]]] }, "1*0"],
])("%s gives no right value below the repair level", (kind, spec, answer, value) => {
  const { feedback } = problem(kind, spec).mark(answer);
  expect(JSON.stringify(cutFeedback(feedback, "diagnosis"))).not.toContain(value);
  expect(JSON.stringify(feedback.repair)).toContain(value);
});
