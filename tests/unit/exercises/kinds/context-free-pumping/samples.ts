import type { KindSamples } from "../../samples";

const spec = { language: "a^n b^n c^n", key: { word: "a^p b^p c^p", exponents: "2" } };
const rising = {
  language: "a^i b^j c^k where i < j < k",
  key: { word: "a^p b^(p+1) c^(p+2)", exponents: "0, 2" },
};

export const samples: KindSamples = {
  problems: [
    {
      name: "three counts",
      spec,
      spoiled: [
        { word: "a^9 b^9 c^9", exponents: "2" },
        { word: "a^p b^p", exponents: "0" },
      ],
      malformed: [{ answer: { word: "a^p b^p c^p", exponents: "|y|" }, code: "bad-syntax" }],
    },
  ],
  templates: [{ variants: [spec, { ...spec, key: { ...spec.key, exponents: "0" } }] }],
  broken: [
    { spec: { language: "a^n b^n", key: { word: "a^p b^p", exponents: "0, 2" } }, path: ["key"] },
    // Only pieces of 7 and 5 symbols survive, which no small p has room for.
    {
      spec: { language: "a^(7n) b^(5n)", key: { word: "a^(7p) b^(5p)", exponents: "2" } },
      path: ["key"],
    },
  ],
  stored: [
    { spec: rising, answer: { word: "a^p b^(p+1) c^(p+2)", exponents: "2" }, score: 0.5 },
    { spec: rising, answer: { word: "a^p b^(2p) c^(3p)", exponents: "0, 2" }, score: 0 },
    // Here vwx reaches all three blocks, and v = ab with x = c can be taken out, but not doubled.
    { spec, answer: { word: "a^(p/2) b^(p/2) c^(p/2)", exponents: "0" }, score: 0.5 },
    { spec, answer: { word: "a^(p/2) b^(p/2) c^(p/2)", exponents: "2" }, score: 1 },
  ],
};
