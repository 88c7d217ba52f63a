import fc from "fast-check";
import { expect, it } from "vitest";
import type { Machine } from "@/lib/automata/machine";
import { bruteAccepts, wordsUpTo } from "@/tests/support/brute-force";
import { arbitraryDfa, seeded } from "@/tests/support/random-machines";
import {
  bruteMove,
  cellsMarked,
  codes,
  markAt,
  problem,
  quotes,
  typed,
} from "../../worksheet/helpers";

const KIND = "distinguishing-table";
const dfas = arbitraryDfa({ complete: true }).filter(({ states }) => states.length > 1);
const WORDS = wordsUpTo(["a", "b"], 3);

const separates = (dfa: Machine, p: string, q: string, word: string) =>
  bruteAccepts({ ...dfa, start: [p] }, word) !== bruteAccepts({ ...dfa, start: [q] }, word);
const equivalent = (dfa: Machine, p: string, q: string) =>
  !WORDS.some((word) => separates(dfa, p, q, word));
const staircase = <T>({ states }: Machine, cell: (p: string, q: string) => T) =>
  states.slice(1).map((q, row) => states.slice(0, row + 1).map((p) => cell(p, q)));

it("marks a cell right exactly when its claim is true, and says only true things", () => {
  const claims = fc.array(fc.constantFrom("=", "=", ...WORDS.slice(0, 7)), {
    minLength: 10,
    maxLength: 10,
  });
  fc.assert(
    fc.property(dfas, claims, (dfa, drawn) => {
      let n = 0;
      const cells = staircase(dfa, (p, q) => ({ p, q, claim: drawn[n++]! }));
      const mark = problem(KIND, { given: { machine: dfa } }).mark({
        pairs: cells.map((row) => row.map(({ claim }) => claim || "λ")),
      });
      for (const [i, row] of cells.entries()) {
        for (const [j, { p, q, claim }] of row.entries()) {
          const cell = `pairs.${i}.${j}`;
          expect(markAt(mark, cell) === "right").toBe(
            claim === "=" ? equivalent(dfa, p, q) : separates(dfa, p, q, claim),
          );
          const note = mark.feedback.diagnosis?.find((found) => found.cell === cell);
          if (note?.code === "acceptance-differs") expect(separates(dfa, p, q, "")).toBe(true);
          if (note?.code === "successors-differ") {
            const [symbol, ...ends] = quotes(note.message).slice(2);
            expect(ends).toEqual([p, q].flatMap((state) => bruteMove(dfa, [state], symbol!)));
            expect(equivalent(dfa, ends[0]!, ends[1]!)).toBe(false);
          }
          const repair = mark.feedback.repair?.find((found) => found.cell === cell)?.message;
          if (repair?.startsWith("No word")) expect(equivalent(dfa, p, q)).toBe(true);
          else if (repair)
            expect(separates(dfa, p, q, quotes(repair)[0]!.replace("ε", ""))).toBe(true);
        }
      }
    }),
    seeded(200),
  );
});

it("marks a class right exactly when it is one, and says only true things", () => {
  fc.assert(
    fc.property(dfas, fc.array(fc.nat(2), { minLength: 5, maxLength: 5 }), (dfa, numbers) => {
      const sets = [0, 1, 2]
        .map((n) => dfa.states.filter((_, i) => numbers[i] === n))
        .filter((set) => set.length > 0);
      const mark = problem(KIND, { given: { machine: dfa }, answer: "classes" }).mark({
        classes: sets.map(typed),
      });
      for (const [i, set] of sets.entries()) {
        const truth = dfa.states.filter((state) => equivalent(dfa, set[0]!, state));
        expect(markAt(mark, `classes.${i}`) === "right").toBe(truth.join() === set.join());
        const note = mark.feedback.diagnosis?.find(({ cell }) => cell === `classes.${i}`);
        if (note?.code === "class-too-small") expect(truth).toEqual(expect.arrayContaining(set));
        if (note?.code === "class-not-equivalent") {
          const [p, q, word] = quotes(note.message);
          expect(separates(dfa, p!, q!, word!.replace("ε", ""))).toBe(true);
        }
      }
    }),
    seeded(200),
  );
});

const states = ["p", "q", "r", "s", "t"];
const machine: Machine = {
  alphabet: ["a"],
  states,
  start: ["p"],
  accept: ["s", "t"],
  transitions: states.map((state, i) => [state, "a", states[Math.min(i + 1, 4)]!]),
};
const { mark } = problem(KIND, { given: { machine } });

it("does not punish a slip again in the pairs that lead to it", () => {
  const last = [
    ["ε", "ε", "ε"],
    ["ε", "ε", "ε", "≡"],
  ];
  for (const [slip, following] of [
    ["≡", "≡"],
    ["aa", "aaa"],
  ] as const) {
    const result = mark({ pairs: [[following], ["a", slip], ...last] });
    expect([cellsMarked(result, "wrong"), cellsMarked(result, "follows")]).toEqual([
      ["pairs.1.1"],
      ["pairs.0.0"],
    ]);
  }
  expect(codes(mark({ pairs: [["aa"], ["a", "aa"], ...last] }))).toEqual([
    "word-does-not-separate",
  ]);
});

it("gives nothing for what can be read off the accepting marks", () => {
  expect(
    mark({ pairs: staircase(machine, (p, q) => (separates(machine, p, q, "") ? "ε" : "≡")) }).score,
  ).toBe(0);
  const classes = problem(KIND, { given: { machine }, answer: "classes" });
  for (const lazy of [states, ["p q r s t"], ["p q r", "s t"]])
    expect(classes.mark({ classes: lazy }).score).toBe(0);
});

it("keeps most of the marks for one wrong word", () => {
  const pairs = [["aa"], ["a", "a"], ["ε", "ε", "ε"], ["ε", "ε", "ε", "a"]];
  expect(mark({ pairs }).score).toBeCloseTo(3 / 4);
});
