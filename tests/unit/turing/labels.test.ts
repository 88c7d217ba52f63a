import fc from "fast-check";
import { expect, test } from "vitest";
import { BOOKS } from "@/lib/automata/notation";
import { readLabels, showLabels } from "@/lib/drawing/turing-labels";
import { DIRECTIONS } from "@/lib/turing/machine";

const label = { read: ["a"], write: [""], move: ["R"] } as const;

test("each book has its own labels", () => {
  expect([undefined, ...BOOKS].flatMap((book) => showLabels([label], { book }))).toEqual([
    "a → ⊔, R",
    "a → ⊔, R",
    "a/B →",
    "a; □, R",
  ]);
});

test.each(["a → ⊔, R", "a->_,R", "a/_→", "a; □, R", "a _ r", "a,blank,R"])(
  "%s is read in any course",
  (text) => {
    for (const book of BOOKS) expect(readLabels(text, { book })).toEqual({ labels: [label] });
  },
);

test("B is the blank only for Hopcroft and Ullman", () => {
  expect(readLabels("a/B →", { book: "hopcroft" })).toEqual({ labels: [label] });
  expect(readLabels("a/B →", { book: "linz" })).toEqual({ labels: [{ ...label, write: ["B"] }] });
});

test.each([
  ["a", "Write what is read"],
  ["a -> b", "not a direction"],
  ["a,b -> R,R", "With two tapes"],
  ["a -> b, R, b -> a, L", "between two moves"],
  ['"a -> R', "not closed"],
  ["a a a a a a -> a a a a a a R R R R R R", "at most 5 tapes"],
])("%s is refused", (text, error) => {
  expect(readLabels(text)).toEqual({ error: expect.stringContaining(error) });
});

test("labels are read back as they were written, whatever their symbols", () => {
  const symbols = [
    "",
    "a",
    "B",
    "R",
    "L",
    "_",
    ",",
    "|",
    "/",
    "->",
    "-",
    "<",
    ">",
    '"',
    "\\",
    " ",
    "x'",
    "Z0",
    "😀",
  ];
  const labels = fc.integer({ min: 1, max: 3 }).chain((tapes) => {
    const each = <T>(all: readonly T[]) =>
      fc.array(fc.constantFrom(...all), { minLength: tapes, maxLength: tapes });
    return fc.array(
      fc.record({ read: each(symbols), write: each(symbols), move: each(DIRECTIONS) }),
      { maxLength: 4 },
    );
  });
  const keys = (all) =>
    new Set(all.map(({ read, write, move }) => JSON.stringify([read, write, move])));
  fc.assert(
    fc.property(labels, fc.constantFrom(...BOOKS), (all, book) => {
      expect(keys(readLabels(showLabels(all, { book }).join(" | "), { book }).labels)).toEqual(
        keys(all),
      );
    }),
    { seed: 3, numRuns: 400 },
  );
});
