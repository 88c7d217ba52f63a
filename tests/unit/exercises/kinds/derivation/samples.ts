import type { KindSamples } from "../../samples";

const given = { grammar: "S -> AB\nA -> aA | a\nB -> b" };
const sums = { grammar: "E -> E+E | x" };
const LEFT = "E => E+E => E+E+E => x+E+E => x+x+E => x+x+x";

export const samples: KindSamples = {
  problems: [
    {
      name: "a rightmost derivation",
      spec: { given, word: "aab", ask: "rightmost" },
      spoiled: [{ derivations: ["S\nAB\naAB\naaB\naab"] }, { derivations: ["S => aab"] }],
      malformed: [
        { answer: { derivations: ["S => AC"] }, code: "bad-derivation" },
        { answer: { derivations: [" "] }, code: "empty-answer" },
        { answer: { derivations: ["S", "S"] }, code: "extra-cells" },
      ],
    },
    {
      name: "two trees of any word",
      spec: { given: sums, ask: "two-trees" },
      spoiled: [
        { derivations: [LEFT, LEFT] },
        { derivations: ["x", LEFT] },
        { derivations: ["x"] },
      ],
      malformed: [],
      secrets: ["x+x+x"],
    },
  ],
  templates: [{ given: { grammar: "S -> aS | bS | ε" }, variants: { length: 3 } }],
  broken: [
    { spec: { given }, path: ["word"] },
    { spec: { given, word: "ba" }, path: ["word"] },
    { spec: { given, word: "ab", ask: "two-trees" }, path: ["word"] },
    { spec: { given, ask: "two-trees" }, path: ["given"] },
    { spec: { given: { grammar: "S AB" }, word: "ab" }, path: ["given", "grammar"] },
    { spec: { given, variants: { length: 4 } }, path: ["variants", "length"] },
  ],
  stored: [
    // Of the four steps, the second and third are run together.
    {
      spec: { given, word: "aab" },
      answer: { derivations: ["S\n⇒ AB\n⇒ aaB\n⇒ aab"] },
      score: 0.4,
    },
    {
      spec: { given, word: "aab" },
      answer: { derivations: ["AB -> aAB -> aaB -> aab"] },
      score: 1,
    },
    { spec: { given: sums, ask: "two-trees" }, answer: { derivations: [LEFT, ""] }, score: 0.3 },
    { spec: { given: sums, ask: "two-trees" }, answer: { derivations: ["x", "x"] }, score: 0 },
  ],
};
