import type { KindSamples } from "../../samples";

const given = { grammar: "S -> AB | AT\nT -> SB\nA -> a\nB -> b" };
const spec = { given, word: "aabb" };
const empty = [["∅", "∅", "∅", "∅"], ["∅", "∅", "∅"], ["∅", "∅"], ["∅"]];

export const samples: KindSamples = {
  problems: [
    {
      name: "a word of the language",
      spec,
      spoiled: [
        { rows: empty, accepted: false },
        {
          rows: [
            ["A", "A", "B", "B"],
            ["S", "T"],
          ],
        },
      ],
      malformed: [
        { answer: { rows: [["a"]] }, code: "bad-set" },
        { answer: { rows: [[], [], [], ["S", "S"]] }, code: "extra-cells" },
      ],
    },
  ],
  templates: [{ given: { grammar: "S -> SS | a | b" }, variants: { length: 3 } }],
  broken: [
    { spec: { given, word: "a" }, path: ["word"] },
    { spec: { given, word: "abc" }, path: ["word"] },
    { spec: { given: { grammar: "S -> aSb | ab" }, word: "ab" }, path: ["given", "grammar"] },
  ],
  stored: [
    { spec, answer: { rows: empty, accepted: false }, score: 0 },
    {
      spec,
      answer: {
        rows: [["A", "{A}", "B", "B"], ["-", "S", "{}"], ["∅", "T"], ["S"]],
        accepted: true,
      },
      score: 1,
    },
  ],
};
