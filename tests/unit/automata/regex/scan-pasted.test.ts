import { expect, test } from "vitest";
import { type ParseOptions, parseRegex } from "@/lib/automata/regex/parse";
import { printRegex } from "@/lib/automata/regex/print";

const AB = { alphabet: ["a", "b"] };
const POSIX = { ...AB, dialect: "posix" } as const;

/** The expression as it was understood, and the codes of its warnings. */
function read(text: string, options: ParseOptions = {}) {
  const reading = parseRegex(text, options);
  if (!reading.ok) return [reading.defects[0].code];
  return [printRegex(reading.regex), ...new Set(reading.warnings.map(({ code }) => code))];
}

test.each([
  [String.raw`(a \cup \varepsilon) b^* \mid \varnothing`, "(a+ε)b*+∅"],
  [String.raw`\left(a \vee b\right)^{\ast} \cdot a^\star \circ b^{+}`, "(a+b)*a*b^+"],
  [String.raw`\mathtt{ab}^* \texttt{a} \Big(b\Big)`, "ab*ab"],
  ["(a+b)<sup>*</sup>a<sup>2</sup>b^(3)", "(a+b)*a^2b^3"],
])("%s has one reading, whatever the alphabet", (text, meant) => {
  for (const options of [{}, AB]) expect(read(text, options)).toEqual([meant]);
});

test.each([
  ["(a U b)*", "(a+b)*"],
  ["a u b", "a+b"],
  ["$(a|bb)^*$", "(a+bb)*"],
  ["`a(b|bb)*`", "a(b+bb)*"],
  ["“ab*”", "ab*"],
  [String.raw`\(a+b\)`, "a+b"],
  [String.raw`\[a\,b\]`, "ab"],
  [String.raw`ab\* \| ba\*`, "ab*+ba*"],
  ["(𝑎+𝑏)∗𝐛", "(a+b)*b"],
  ["ａ*", "a*"],
  ["a◦b", "ab"],
  ["(a|epsilon)(b|Lambda)", "(a+ε)(b+ε)"],
  ["2. (a+b)*", "(a+b)*"],
  ["Q3: (c) ab", "ab"],
  ["Problem 2. (c)(a+b)", "a+b"],
])("the alphabet settles %s, and without one it is never read in silence", (text, meant) => {
  expect(read(text, AB)).toEqual([meant, "read-as"]);
  expect(read(text)).toContain("two-readings");
});

test.each([
  ["（a＋b）＊", "(a+b)*"],
  ["(a∣b)⋆⋅a", "(a+b)*a"],
  [String.raw`$$a \cup\ b$$`, "a+b"],
  ["b) ab", "ab"],
  ["**a*b***", "a*b*"],
  ["(a|b)+a+", "(a+b)^+a^+"],
])("%s can only mean %s", (text, meant) => {
  for (const options of [{}, AB]) expect(read(text, options)).toEqual([meant, "read-as"]);
});

test.each([
  ["(a|b)+ba", AB, "a+b+ba"],
  ["(a∪b)+a", AB, "a+b+a"],
  ["a+b", { ...AB, unionSign: "∪" }, "a+b"],
  ["1.(0+1)*", { alphabet: ["0", "1"] }, "1(0+1)*"],
  ["(b) (a+b)*", AB, "b(a+b)*"],
  ["1. (0+1)*", { alphabet: ["0", "1"] }, "1(0+1)*"],
] as const)("%s has two readings, so it keeps the plain one and warns", (text, options, kept) => {
  expect(read(text, options)).toEqual([kept, "two-readings"]);
});

test("what is in the alphabet stays a symbol", () => {
  const alphabet = [..."U$`◦𝑎*eps"];
  expect(read("$U`◦𝑎\\*eps`$", { alphabet })).toEqual(["$U`◦𝑎\\*eps`$"]);
});

test.each([
  [String.raw`a \cdots b`, AB, "bad-escape"],
  [String.raw`\{a,b\}^*`, AB, "unknown-operator"],
  ["𝑐", AB, "foreign-symbol"],
  ["a$", POSIX, "unknown-operator"],
  ["a+", AB, "missing-operand"],
])("%s is still refused", (text, options, code) => {
  expect(read(text, options)).toEqual([code]);
});

test("POSIX reads the same spellings with its own meaning of +", () => {
  expect(read(String.raw`(a \cup b)^* \cdot \Sigma`, POSIX)).toEqual(["(a+b)*Σ"]);
  expect(read("（a U b）＋ａ²", POSIX)).toEqual(["(a+b)^+a^2", "read-as"]);
});

test("a course may show union as ∪", () => {
  const reading = parseRegex("(a+b)^+|ε");
  const print = (options) => reading.ok && printRegex(reading.regex, options);
  expect(print({ unionSign: "∪" })).toBe("(a∪b)^+∪ε");
  expect(print({ unionSign: "∪", dialect: "posix" })).toBe("(a|b)+|ε");
});
