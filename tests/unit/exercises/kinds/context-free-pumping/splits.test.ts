import { expect, test } from "vitest";
import { splitsNear } from "@/lib/exercises/kinds/context-free-pumping/splits";
import { joined } from "@/lib/exercises/patterns/runs";

/** What a split can be told apart by: the words that it gives. */
const outcome = (word: string, [a, b, c, d]: number[]): string =>
  [0, 2, 3]
    .map(
      (i) =>
        word.slice(0, a) +
        word.slice(a, b).repeat(i) +
        word.slice(b, c) +
        word.slice(c, d).repeat(i) +
        word.slice(d),
    )
    .join();

test.each(["aaaaaaaaaaaa", "aaaabbbbcccc", "aaaaabaaaaab", "abbaacbbbbbbbbbbbbbb"])(
  "the splits of %s that are tried give all that any split gives",
  (word) => {
    const runs = joined([...word].map((symbol) => ({ symbol, count: 1n })));
    for (let p = 1; p <= 6; p++) {
      const all = new Set<string>();
      for (let a = 0; a <= word.length; a++) {
        for (let d = a; d <= Math.min(word.length, a + p); d++) {
          for (let b = a; b <= d; b++) {
            for (let c = b; c <= d; c++) if (a < b || c < d) all.add(outcome(word, [a, b, c, d]));
          }
        }
      }
      const tried = [...splitsNear(runs, BigInt(p), BigInt(p))];
      expect(new Set(tried.map((split) => outcome(word, split.map(Number))))).toEqual(all);
    }
  },
);
