import fc from "fast-check";
import { type ParseOptions, parseRegex } from "@/lib/automata/regex/parse";
import type { ParsedRegex, Regex } from "@/lib/automata/regex/syntax";

interface Shape {
  readonly alphabet?: readonly string[];
  readonly depth?: number;
  /** Whether to leave out classes and every repetition but the star. */
  readonly classic?: boolean;
}

const OTHER_BOUNDS = [
  [1, null],
  [2, null],
  [0, 0],
  [0, 1],
  [1, 1],
  [2, 2],
  [0, 2],
  [1, 3],
] as const;

/** Syntax trees without spans. `printRegex` gives their text. */
export function arbitraryRegex({
  alphabet = ["a", "b"],
  depth = 3,
  classic = false,
}: Shape = {}): fc.Arbitrary<Regex> {
  const sorted = [...alphabet].sort((a, b) => a.codePointAt(0)! - b.codePointAt(0)!);
  const extra = classic ? 0 : 1;
  const leaf = weighted([
    [12, fc.constantFrom(...alphabet).map((symbol) => ({ kind: "symbol", symbol }))],
    [2, fc.constant({ kind: "empty-word" })],
    [1, fc.constant({ kind: "empty-set" })],
    [
      extra,
      fc
        .subarray(sorted, { minLength: 1 })
        .map((symbols) => ({ kind: "class", symbols, any: false })),
    ],
  ]);
  let tree = leaf;
  for (let level = 0; level < depth; level++) {
    const parts = fc.array(tree, { minLength: 2, maxLength: 3 });
    const counted = fc.tuple(tree, fc.constantFrom(...OTHER_BOUNDS));
    tree = weighted([
      [2, leaf],
      [3, parts.map((parts) => ({ kind: "union", parts }))],
      [4, parts.map((parts) => ({ kind: "concat", parts }))],
      [3, tree.map((body) => ({ kind: "repeat", body, min: 0, max: null }))],
      [2 * extra, counted.map(([body, [min, max]]) => ({ kind: "repeat", body, min, max }))],
    ]);
  }
  return fc.noBias(tree);
}

function weighted(choices: [number, fc.Arbitrary<Regex>][]): fc.Arbitrary<Regex> {
  return fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

/** The tree of a text that is known to be well formed. */
export function parsed(text: string, options?: ParseOptions): ParsedRegex {
  const reading = parseRegex(text, options);
  if (!reading.ok) throw new Error(`${text}: ${reading.defects[0]!.message}`);
  return reading.regex;
}
