import type { KindSamples } from "../../samples";

const equal = { language: "a^i b^j where i = j", key: { word: "a^p b^p", exponents: "2" } };
const more = { language: "a^i b^j where i > j", key: { word: "a^(p+1) b^p", exponents: "0" } };

export const samples: KindSamples = {
  problems: [
    {
      name: "as many of each",
      spec: equal,
      spoiled: [
        { word: "a^p b^p", exponents: "1" },
        { word: "a^100 b^100", exponents: "2" },
        { word: "a^p b", exponents: "0, 2" },
      ],
      malformed: [
        { answer: { word: "a^p b^p", exponents: "" }, code: "empty-answer" },
        { answer: { word: "a^n b^n", exponents: "2" }, code: "bad-syntax" },
      ],
      secrets: ["a^p b^p"],
    },
    {
      name: "different numbers",
      spec: {
        language: "0^i 1^j where i != j",
        key: { word: "0^p 1^(p + p!)", exponents: "1 + p!/|y|" },
      },
      spoiled: [{ word: "0^p 1^(p+1)", exponents: "2" }],
      malformed: [],
      secrets: ["p + p!"],
    },
  ],
  templates: [{ variants: [equal, more] }],
  broken: [
    { spec: { ...equal, language: "a^i b^i where i <= 1000" }, path: ["key"] },
    { spec: { ...equal, language: "a^i b^j where i = k" }, path: ["language"] },
    { spec: { ...equal, key: { word: "c^p", exponents: "2" } }, path: ["key", "word"] },
    { spec: { variants: [equal, { ...more, key: equal.key }] }, path: ["variants", 1, "key"] },
  ],
  stored: [
    {
      spec: { language: "a^i b^j where i > j", key: { word: "a^(p+1) b^p", exponents: "0" } },
      answer: { word: "a^{p+1}b^p", exponents: "2" },
      score: 0.5,
    },
  ],
};
