import fc from "fast-check";

export function triples(most: number): number[][] {
  const values = [...Array(most + 1).keys()];
  return values.flatMap((i) => values.flatMap((j) => values.map((k) => [i, j, k])));
}

const COUNTS = {
  i: ([i]) => i,
  j: ([, j]) => j,
  k: ([, , k]) => k,
  "2i": ([i]) => 2 * i,
  "j+1": ([, j]) => j + 1,
  "i+k": ([i, , k]) => i + k,
  "2j+3k": ([, j, k]) => 2 * j + 3 * k,
  1: () => 1,
};

const RELATIONS = {
  "=": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">=": (a, b) => a >= b,
};

const count = fc.constantFrom(...Object.keys(COUNTS));
const block = fc.tuple(fc.constantFrom("a", "b"), count);
const comparison = fc.tuple(count, fc.constantFrom(...Object.keys(RELATIONS)), count);

/** A language as text, with its words found by trying every value of i, j and k. */
export const arbitraryLanguage = fc
  .tuple(
    fc.array(block, { minLength: 2, maxLength: 4 }),
    fc.array(fc.array(comparison, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 }),
  )
  .filter(([blocks, cases]) => {
    const used = String(cases).match(/[ijk]/g) ?? [];
    return used.every((name) => String(blocks).includes(name));
  })
  .map(([blocks, cases]) => ({
    text: `${blocks.map(([symbol, n]) => `${symbol}^(${n})`).join(" ")} where ${cases
      .map((all) => all.map((parts) => parts.join(" ")).join(" and "))
      .join(" or ")}`,
    wordsUpTo: (length: number) =>
      new Set(
        triples(length)
          .filter((v) =>
            cases.some((all) =>
              all.every(([a, is, b]) => RELATIONS[is](COUNTS[a](v), COUNTS[b](v))),
            ),
          )
          .map((v) => blocks.map(([symbol, n]) => symbol.repeat(COUNTS[n](v))).join("")),
      ),
  }));
