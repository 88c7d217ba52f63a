import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { printRegex } from "@/lib/automata/regex/print";
import { framesOf, lightsAt, withNote } from "@/lib/ui/machines/simulator/frames";
import { conclusion, narrate } from "@/lib/ui/machines/simulator/narration";
import { subjectOf } from "@/lib/ui/machines/simulator/subject";
import type { Trace } from "@/lib/ui/machines/simulator/trace";
import { bruteAccepts } from "@/tests/support/brute-force";
import { bruteMatches } from "@/tests/support/brute-force-regex";
import { textbookMachine } from "@/tests/support/cases";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { arbitraryRegex } from "@/tests/support/random-regexes";
import { traced } from "./support";

const word = fc.string({ unit: fc.constantFrom("a", "b"), maxLength: 5 });
const lambdaAbc = { machine: textbookMachine("lambda-abc") };

function story(trace: Trace, notation = DEFAULT_NOTATION): string[] {
  return [...framesOf([trace]).map((frame) => narrate(trace, frame, notation)), conclusion(trace)];
}

describe("a trace", () => {
  test("lights the states that a prefix reaches, by moves that the machine has", () => {
    fc.assert(
      fc.property(arbitraryNfa(), word, (machine, word) => {
        const { stages, accepted } = traced({ machine }, word);
        expect(accepted).toBe(bruteAccepts(machine, word));
        for (const [read, stage] of stages.entries()) {
          const prefix = word.slice(0, read);
          const reached = machine.states.filter((q) =>
            bruteAccepts({ ...machine, accept: [q] }, prefix),
          );
          expect(stage.closed).toEqual(reached);
          const before = stages[read - 1]?.closed ?? [];
          const moves = machine.transitions.filter(
            ([p, a]) => before.includes(p) && a === word[read - 1],
          );
          expect(new Set(stage.moves)).toEqual(new Set(moves));
          expect(stage.stuck).toEqual(before.filter((p) => !moves.some(([from]) => from === p)));
        }
      }),
      seeded(200),
    );
  });

  test("of an expression agrees with a brute-force matcher, and lights the symbol just read", () => {
    fc.assert(
      fc.property(arbitraryRegex({ alphabet: ["a", "b"] }), word, (tree, word) => {
        const regex = `(${printRegex(tree)})+∅ab`;
        fc.pre(!regex.includes("Σ"));
        const trace = traced({ regex }, word);
        expect(trace.accepted).toBe(bruteMatches(tree, word));
        for (const frame of framesOf([trace])) {
          expect(frame.closing).toBe(false);
          for (const span of lightsAt(trace, frame).active) {
            expect(regex.slice(...span)).toContain(word[frame.read - 1]);
          }
        }
      }),
      seeded(200),
    );
  });

  test("shows an ε-closure as a step of its own, in the course's signs", () => {
    const notation = { dialect: "textbook", emptyWord: "λ", setBrackets: "[]" } as const;
    expect(story(traced(lambdaAbc, "ac"), notation)).toEqual([
      "Start in `q0`.",
      "Read `a` and move to `q0`, `q1` and `q2`.",
      "Read `c` and move to `q2`. `q0` and `q1` have no transition on `c`.",
      "λ-moves add `q1`. The λ-closure is `[q1,q2]`.",
      "The word ends, and `q1` is accepting.",
    ]);
  });

  test("ends where the run dies, and blames the states that lack a move", () => {
    const trace = traced(lambdaAbc, "abcab");
    expect(story(trace).slice(-2)).toEqual([
      "The run dies at symbol 3: `q1` has no transition on `c`.",
      "",
    ]);
    const lights = lightsAt(trace, framesOf([trace]).at(-1)!);
    expect(lights.highlight).toEqual({ fault: { states: ["q1"] } });
    const noted = withNote(lights, { code: "x", message: "", states: ["q0"] });
    expect(noted.highlight.fault?.states).toEqual(["q1", "q0"]);
  });

  test("marks the last symbol that an expression matched before it failed", () => {
    const trace = traced({ regex: "ab+ba" }, "aa");
    expect(lightsAt(trace, { read: 2, closing: false }).faults).toEqual([[0, 1]]);
  });

  test("keeps in step with another, and waits where it died", () => {
    const [dies, goesOn] = [traced({ regex: "b" }, "acb"), traced(lambdaAbc, "acb")];
    const frames = framesOf([dies, goesOn]);
    expect(frames.map(({ read, closing }) => `${read}${closing ? "ε" : ""}`)).toEqual([
      "0",
      "1",
      "2",
      "2ε",
      "3",
    ]);
    expect(narrate(dies, frames.at(-1)!, DEFAULT_NOTATION)).toMatch(/^Matching fails at symbol 1/);
  });

  test("takes odd names and astral symbols, on a drawing whose alphabet lags behind", () => {
    const states = ["__proto__", "1,2"];
    const transitions = [["__proto__", "😀", "1,2"]] as const;
    const machine = { alphabet: [], states, start: ["__proto__"], accept: ["1,2"], transitions };
    expect(story(traced({ machine }, "😀"))[1]).toBe("Read `😀` and move to `1,2`.");
  });
});

test.each([
  [{ machine: { ...lambdaAbc.machine, start: [] } }, /no start state/],
  [{ machine: { alphabet: [], states: [], start: [], accept: [], transitions: [] } }, /no states/],
  [{ regex: " " }, /no expression/],
  [{ regex: "(a" }, /has an error/],
  [{ regex: "a^90000" }, /too large to run here.*3,000,000 steps/],
])("says why it cannot run %j", (source, reason) => {
  expect(subjectOf(source, "textbook")).toEqual({ obstacle: expect.stringMatching(reason) });
});
