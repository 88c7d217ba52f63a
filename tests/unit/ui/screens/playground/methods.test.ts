import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Machine } from "@/lib/automata/machine";
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { fromRegex } from "@/lib/automata/regex/from-regex";
import { printRegex } from "@/lib/automata/regex/print";
import { buildScene } from "@/lib/drawing/scene";
import type { Source } from "@/lib/exercises/language/source";
import { convert, methodsFor } from "@/lib/ui/screens/playground/methods/methods";
import { BLANK_SLOT, withSource } from "@/lib/ui/screens/playground/work";
import { bruteAccepts, wordsUpTo } from "@/tests/support/brute-force";
import { bruteMatches } from "@/tests/support/brute-force-regex";
import { textbookMachine } from "@/tests/support/cases";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { arbitraryRegex } from "@/tests/support/random-regexes";
import { unobstructed } from "../../machines/simulator/support";

const methods = methodsFor(notation, "A");
const words = wordsUpTo(["a", "b"], 4);

function attempt(id: string, a: Source, b = a, alphabet?: string[]) {
  const work = { notation, A: withSource(BLANK_SLOT, a, alphabet), B: withSource(BLANK_SLOT, b) };
  return convert(
    methods.find((method) => method.id === id)!,
    work,
    "A",
    2,
  );
}

const played = (...given: Parameters<typeof attempt>) => unobstructed(attempt(...given));
const on = (name: string): Source => ({ machine: textbookMachine(name) });

function machineOf(result: Source): Machine {
  return "machine" in result ? result.machine : fromRegex(result.regex, { alphabet: ["a", "b"] });
}

type Language = (word: string) => boolean;

const joined = (a: Language, b: Language, word: string, from = 0): boolean =>
  Array.from({ length: word.length + 1 }, (_, at) => at).some(
    (at) => at >= from && a(word.slice(0, at)) && b(word.slice(at)),
  );

const MEANINGS: Record<string, (a: Language, b: Language, word: string) => boolean> = {
  union: (a, b, word) => a(word) || b(word),
  intersection: (a, b, word) => a(word) && b(word),
  difference: (a, b, word) => a(word) && !b(word),
  concatenation: joined,
  power: (a, _, word) => joined(a, a, word),
  star: (a, b, word) => word === "" || joined(a, (rest) => MEANINGS.star!(a, b, rest), word, 1),
  complement: (a, _, word) => !a(word),
  reversal: (a, _, word) => a([...word].reverse().join("")),
};

describe("every method gives the right language, by steps that can be drawn", () => {
  const small = arbitraryNfa({ maxStates: 3 });
  test.each(methods.map(({ id }) => id).filter((id) => id !== "thompson"))("%s", (id) => {
    fc.assert(
      fc.property(small, small, (a, b) => {
        const { steps, result } = played(id, { machine: a }, { machine: b });
        const meaning = MEANINGS[id] ?? ((a, _, word) => a(word));
        const found = machineOf(result);
        expect(words.filter((word) => bruteAccepts(found, word))).toEqual(
          words.filter((word) =>
            meaning(
              (w) => bruteAccepts(a, w),
              (w) => bruteAccepts(b, w),
              word,
            ),
          ),
        );
        for (const { text, machine, table } of steps) {
          expect(text).not.toContain("undefined");
          if (machine) expect(buildScene(machine).states).toHaveLength(machine.states.length);
          for (const row of table?.rows ?? [])
            expect(row).toEqual(table!.head.map(() => expect.any(String)));
        }
      }),
      seeded(15),
    );
  });

  test("thompson", () => {
    fc.assert(
      fc.property(arbitraryRegex({ alphabet: ["a", "b"], depth: 3 }), (tree) => {
        const { steps, result } = played("thompson", { regex: printRegex(tree) }, undefined, [
          "a",
          "b",
        ]);
        const machine = machineOf(result);
        for (const word of words)
          expect(bruteAccepts(machine, word)).toBe(bruteMatches(tree, word));
        const places = machine.layout?.states.map(({ x, y }) => `${x},${y}`);
        if (places) expect(new Set(places).size).toBe(machine.states.length);
        // Each move is lit in the one step that adds it.
        const lit = steps.flatMap((step) => step.lit?.transitions ?? []);
        expect(lit).toEqual(steps.length > 2 ? machine.transitions : []);
      }),
      seeded(40),
    );
  });
});

test("the subset table grows a row at a time", () => {
  const { steps } = played("subsets", on("ends-with-01"));
  expect(steps.map(({ machine }) => machine?.states.length)).toEqual([1, 2, 3, 3, 3]);
  expect(steps[1]).toMatchObject({
    text: "`{q0}` moves on `0` to `{q0,q1}` and on `1` to `{q0}`. `{q0,q1}` is new.",
    source: { states: ["q0"] },
    table: {
      rows: [
        ["→ {q0}", "{q0,q1}", "{q0}"],
        ["{q0,q1}", "", ""],
      ],
    },
  });
});

test("symbols that behave alike share a column", () => {
  const { steps } = played("subsets", on("decimals"));
  expect(steps.at(-1)!.table!.head.toSorted()).toEqual(["+,-", ".", "0,…,9", "Set"]);
});

test("the two rules of ε-removal differ in what accepts", () => {
  const accepting = (id: string) => machineOf(played(id, on("lambda-abc")).result).accept;
  expect(accepting("remove-start")).toEqual(["q1"]);
  expect(accepting("remove-closure")).toEqual(["q1", "q2"]);
});

test("a round of minimisation names the class that splits", () => {
  const { steps } = played("minimise", on("ends-with-01-dfa"));
  expect(steps[1]!.text).toMatch(
    /^Round 1\. The states of `\{.+\}` .* splits into `\{.+\}` and `\{.+\}`\.$/,
  );
  expect(steps.at(-1)!.text).toContain("3 states");
});

test("Kleene's table marks the cells that change", () => {
  const { rows, lit } = played("kleene", on("has-a-0")).steps[1]!.table!;
  expect(rows.flatMap((row, i) => row.filter((_, j) => lit!(i, j)))).toEqual(["1*", "1*0"]);
});

test("the complement of an expression is over the alphabet typed for it", () => {
  const { result } = played("complement", { regex: "a*" }, undefined, ["a", "b"]);
  expect(bruteAccepts(machineOf(result), "ab")).toBe(true);
});

test.each(["subsets", "minimise", "complement", "difference"])("%s stops at the limit", (id) => {
  expect(attempt(id, { regex: "(a+b)*a(a+b)^30" })).toEqual({
    obstacle: expect.stringMatching(/too large for the playground.*3,000,000 steps/),
  });
});

test("a method says which operand it cannot use", () => {
  expect(attempt("union", { regex: "a" }, { regex: "(" })).toEqual({
    obstacle: expect.stringMatching(/^B is not ready/),
  });
  expect(attempt("thompson", on("has-a-0"))).toMatchObject({
    obstacle: expect.stringContaining("A is a machine"),
  });
});
