import { build } from "esbuild";
import { expect, test } from "vitest";
import * as library from "@/lib/index";
import { bruteDifference } from "@/tests/support/brute-force";
import { textbookMachine } from "@/tests/support/cases";
import { SAMPLES } from "./formats/samples";

const { accepts, compare, determinize, fromRegex, minimize, readMachine, toRegex } = library;
const nfa = textbookMachine("ends-with-01");

test("the exports are the promised functions and their errors", () => {
  expect(Object.keys(library).sort().join(" ")).toBe(
    "LimitError MachineError ReadError RegexError " +
      "accepts compare determinize fromRegex minimize readLanguage readMachine " +
      "toCnf toGrammar toPda toRegex",
  );
});

test("it needs no package but two parsers", async () => {
  const { metafile } = await build({
    entryPoints: ["lib/index.ts"],
    bundle: true,
    format: "esm",
    packages: "external",
    metafile: true,
    write: false,
  });
  const packages = Object.values(metafile.outputs).flatMap(({ imports }) => imports);
  expect(new Set(packages.map(({ path }) => path))).toEqual(
    new Set(["@humanwhocodes/momoa", "@rgrove/parse-xml"]),
  );
});

test("compare gives what equiv prints", () => {
  expect(compare(nfa, fromRegex("(0+1)*01"))).toEqual({ equal: true });
  expect(compare(nfa, textbookMachine("ends-with-01-dfa-one-slip"))).toEqual({
    equal: false,
    witness: "011",
    acceptedBy: "right",
  });
});

test("conversions keep the language", () => {
  const posix = { dialect: "posix" } as const;
  for (const machine of [determinize(nfa), minimize(nfa), fromRegex(toRegex(nfa, posix), posix)]) {
    expect(bruteDifference(machine, nfa, 6)).toBeUndefined();
  }
  expect(minimize(fromRegex("a", { alphabet: "ab" })).transitions).toHaveLength(6);
  expect(accepts(fromRegex("Σ*b", { alphabet: ["a", "b"] }), "ab")).toBe(true);
});

test("the site's limits on a regex do not hold here", () => {
  const deep = `${"(".repeat(6000)}a${")".repeat(6000)}`;
  expect(accepts(readMachine(deep), "a")).toBe(true);
});

test("a budget can be set and lifted", () => {
  expect(() => compare(nfa, nfa, { budget: 1 })).toThrow(library.LimitError);
  expect(compare(nfa, nfa, { budget: Infinity })).toEqual({ equal: true });
});

test("readMachine takes bytes, and reports its warnings", () => {
  const warnings = [];
  const { buffer } = new TextEncoder().encode("δ a\n→p p");
  expect(readMachine(buffer, { onWarning: (w) => warnings.push(w) }).states).toEqual(["p"]);
  expect(warnings).toEqual([{ message: expect.stringMatching(/accepting/) }]);
});

test("a JFLAP file takes on the alphabet that is given", () => {
  expect(readMachine(SAMPLES.jff, { alphabet: "a" }).alphabet).toEqual(["a", "é"]);
});

test.each([
  [() => compare(nfa, null), library.MachineError, /must be an object/],
  [() => minimize({ ...nfa, start: ["x"] }), library.MachineError, /"x"/],
  [() => determinize({} as never), library.MachineError, /alphabet/],
  [() => toRegex("a*" as never), library.MachineError, /must be an object/],
  [() => fromRegex("a+"), library.RegexError, /At character/],
  [() => readMachine("δ a\n→p q"), library.ReadError, /^Line 2/],
  [() => accepts(nfa, 1 as never), TypeError, /The word must be a string/],
  [() => compare(nfa, nfa, { budget: NaN }), TypeError, /budget/],
  [() => compare(nfa, nfa, 5 as never), TypeError, /options/],
  [() => fromRegex("a", { dialect: "perl" as never }), TypeError, /dialect/],
  [() => fromRegex("a", { alphabet: ["ab"] }), TypeError, /one character/],
  [() => readMachine(nfa as never), TypeError, /text or the bytes/],
])("bad input throws an error that names the cause: %#", (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
