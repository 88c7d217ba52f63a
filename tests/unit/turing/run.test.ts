import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget, LimitError } from "@/lib/automata/budget";
import { configurationsOf, trimmed } from "@/lib/turing/configuration";
import { turingDefects } from "@/lib/turing/defects";
import { Engine } from "@/lib/turing/engine";
import { historyOf } from "@/lib/turing/history";
import { Recording } from "@/lib/turing/recording";
import { explainWord, outputOf, runWord } from "@/lib/turing/run";
import { ANBN, anyTuring, bruteRun, turing } from "@/tests/support/turing";

const words = fc.stringMatching(/^[ab]{0,5}$/);
const run = (text: string, word = "", limit = 10_000) =>
  explainWord(new Engine(turing(`alphabet: a b; start: p; ${text}`)), word, limit, new Budget());

test.each([1, 2])(
  "runs of %i tapes agree with the definition, and no run that halts is called endless",
  (tapes) => {
    const ends = new Set<string>();
    fc.assert(
      fc.property(anyTuring(tapes), words, words, (machine, earlier, word) => {
        const engine = new Engine(machine);
        runWord(engine, earlier, 300, new Budget());
        const truth = bruteRun(machine, word, 700);
        for (const runner of [runWord, explainWord]) {
          const { end } = runner(engine, word, 700, new Budget());
          ends.add(end);
          expect(end === "endless" ? "limit" : end).toBe(truth.end ?? "limit");
          if (end === "endless") continue;
          expect([engine.steps, engine.state]).toEqual([truth.steps, truth.state]);
          truth.tapes.forEach((cells, i) => {
            const tape = engine.tapes[i]!;
            if (end !== "fell") expect(tape.position).toBe(truth.heads[i]);
            expect([...cells.keys()].map((at) => engine.program.symbols[tape.at(at)])).toEqual([
              ...cells.values(),
            ]);
          });
        }
      }),
      { seed: 1, numRuns: tapes === 1 ? 300 : 80 },
    );
    expect([...ends]).toEqual(
      expect.arrayContaining(["accept", "reject", "stuck", "fell", "endless"]),
    );
  },
);

test("configurations agree with the definition", () => {
  fc.assert(
    fc.property(anyTuring(1), words, (machine, word) => {
      const all = configurationsOf(machine, word, 12);
      const { state, heads, tapes } = bruteRun(machine, word, all.length - 1);
      const cells = (from: number, to: number) =>
        Array.from({ length: to - from }, (_, i) => tapes[0]!.get(from + i) ?? "");
      const left = cells(machine.leftEdge === "none" ? -20 : 0, heads[0]!);
      expect(all.at(-1)).toEqual(trimmed(machine, { left, state, right: cells(heads[0]!, 20) }));
    }),
    { seed: 2, numRuns: 150 },
  );
});

test.each([
  ["p -> q: _ -> R; q -> p: _ -> L", { period: 2 }],
  ["p -> p: _ -> a, R", { period: 1, drift: "right" }],
  ["p -> p: _ -> L", { period: 1, drift: "left" }],
  ["left edge: stay; p -> p: _ -> L", { period: 1 }],
  [
    "p -> q: _ -> a, R; q -> r: _ -> b, L; r -> s: a -> R; s -> p: b -> R",
    { period: 4, drift: "right" },
  ],
])("%s is proved endless", (text, loop) => {
  expect(run(text)).toEqual({ end: "endless", loop: { since: expect.any(Number), ...loop } });
});

test("a walk over blanks that comes to something is not endless", () => {
  const there = "p -> q: a -> R; q -> r: _ -> R; r -> s: _ -> R; s -> t: _ -> R; t -> t: _ -> L";
  expect(run(there, "a").end).toBe("stuck");
  expect(run(`left edge: reject; ${there} | a -> L`, "a").end).toBe("fell");
});

test("a sweep that grows for ever only runs out of steps", () => {
  const sweep = "p -> p: a -> R; p -> q: _ -> a, L; q -> q: a -> L; q -> p: _ -> a, R";
  expect(run(sweep, "", 100_000)).toEqual({ end: "limit" });
  const engine = new Engine(turing(`start: p; ${sweep}`));
  expect(() => runWord(engine, "", 1_000_000, new Budget(10_000))).toThrow(LimitError);
});

test("halting at the very limit is in time", () => {
  const { steps } = bruteRun(ANBN, "aabb", 100);
  const endAt = (limit: number) => runWord(new Engine(ANBN), "aabb", limit, new Budget()).end;
  expect([endAt(steps), endAt(steps - 1)]).toEqual(["accept", "limit"]);
});

test("the output is read from the whole tape, or from the head", () => {
  const engine = new Engine(turing("alphabet: a b; start: p; p -> p: a -> R; p -> q: b -> _, R"));
  runWord(engine, "aabab", 100, new Budget());
  expect([outputOf(engine, "tape"), outputOf(engine, "head")]).toEqual(["aa⊔ab", "ab"]);
});

test("a recording goes back as well as forwards, and its picture is bounded", () => {
  const word = "a".repeat(200) + "b".repeat(200);
  const recording = new Recording(ANBN, word, 1_000_000, new Budget());
  for (const step of [900, 3, 450]) {
    const { state, heads } = bruteRun(ANBN, word, step);
    expect([recording.at(step).state, recording.at(step).tapes[0]!.position]).toEqual([
      state,
      heads[0],
    ]);
  }
  const { steps, tapes } = historyOf(recording, { rows: 50, columns: 40 });
  expect([steps.length, steps[0], steps.at(-1), tapes[0]!.columns]).toEqual([
    50,
    0,
    recording.last,
    40,
  ]);
});

test.each([
  ["start: p; p -> p: a -> R | a -> L", "two-moves"],
  ["start: p; p -> p: a -> R | b,b -> b,b, R,R", "mixed-tapes"],
  ["start: p; p -> p: a,a,a -> a,a,a, R,R,R", "too-many-tapes"],
  ["start: p q", "several-starts"],
  ["accept: p", "no-start"],
  ["start: p; accept: p; reject: p", "accepts-and-rejects"],
])("%s has the defect %s", (text, code) => {
  expect(turingDefects(turing(text), 2).map((defect) => defect.code)).toEqual([code]);
});
