// What the built-in library promises beyond `statecraft check problems`.
import { dirname } from "node:path";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, it } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { compare } from "@/lib/automata/compare";
import { isomorphic } from "@/lib/automata/isomorphism";
import { siteContext } from "@/lib/exercises/grade";
import {
  ANSWERS_OF,
  keyOf,
  needsKey,
  OPERANDS,
  type ConstructSpec,
} from "@/lib/exercises/kinds/construct/spec";
import type { LowerBoundSpec } from "@/lib/exercises/kinds/lower-bound/spec";
import { machineOf, parsed, type Setting, type Source } from "@/lib/exercises/language/source";
import { loadProblemFolder } from "@/lib/exercises/problem-file/folder";
import { settingOf } from "@/lib/exercises/word-questions/language";
import { KIND_NAMES, kindNamed } from "@/lib/exercises/registry";
import { familyRecipeSchema } from "@/lib/exercises/variants/families";
import { Markdown } from "@/lib/ui/primitives/markdown";
import { bruteAccepts, wordsUpTo } from "@/tests/support/brute-force";
import { bruteMatches } from "@/tests/support/brute-force-regex";
import { textbook, textbookMachine } from "@/tests/support/cases";
import { DESCRIBED } from "@/tests/support/described-languages";

/** The spec of a problem whose language only the statement gives. */
type Described = ConstructSpec | LowerBoundSpec;

const MOST_WORDS = 4096;
const LONGEST_WORD = 40;
const SEEDS = [0, 1, 2, 3, 4, 5];

const library = await loadProblemFolder("problems");
const constructs = library
  .filter(({ kind }) => kind === "construct")
  .map(({ slug, spec }) => ({ slug, spec: spec as ConstructSpec }));
const specs = constructs.map(({ spec }) => spec);
const described = library
  .filter(({ kind, spec }) =>
    kind === "construct"
      ? needsKey(spec as ConstructSpec)
      : kind === "lower-bound" && !(spec as LowerBoundSpec).given,
  )
  .map(({ slug, kind, spec }) => ({ slug, kind, spec: spec as Described }));
const familyOf = ({ variants }: Described) =>
  variants && "family" in variants ? variants.family : undefined;

describe("the library", () => {
  it("has at least 80 problems, and every kind", () => {
    expect(library.length).toBeGreaterThanOrEqual(80);
    expect(new Set(library.map(({ kind }) => kind))).toEqual(new Set(KIND_NAMES));
  });

  it("has statements whose maths and code are all typeset", () => {
    for (const { slug, statement } of library) {
      const html = renderToStaticMarkup(createElement(Markdown, { text: statement }));
      expect(html, slug).not.toMatch(/katex-error|[$`]/);
    }
  });

  it("has one topic for each folder, and a difficulty and its own title for each problem", () => {
    const folders = new Set(library.map(({ file }) => dirname(file)));
    const topics = new Set(library.map(({ topic }) => topic));
    const pairs = new Set(library.map(({ file, topic }) => `${dirname(file)} ${topic}`));
    expect(topics).not.toContain(undefined);
    expect([topics.size, pairs.size]).toEqual([folders.size, folders.size]);
    expect(library.filter(({ difficulty }) => !difficulty)).toEqual([]);
    const titles = library.map(({ title }) => title);
    expect(titles.filter((title, i) => titles.indexOf(title) !== i)).toEqual([]);
  });

  it("has every preset with each of its answers, every operation, family and rule", () => {
    const used = (values: (spec: ConstructSpec) => string | string[] | undefined) =>
      new Set(specs.flatMap((spec) => values(spec) ?? []));
    for (const [preset, answers] of Object.entries(ANSWERS_OF)) {
      const found = used((spec) => (spec.preset === preset ? spec.answer : undefined));
      expect(found, preset).toEqual(new Set(answers));
    }
    expect(used(({ operation }) => operation)).toEqual(new Set(Object.keys(OPERANDS)));
    expect(used(familyOf)).toEqual(new Set(familyRecipeSchema.shape.family.options));
    expect(used(({ rules }) => Object.keys(rules))).toEqual(
      new Set(["complete", "epsilon", "thompson", "construction", "maxStates", "maxLength"]),
    );
  });

  it("has a predicate for each description problem, and no other", () => {
    expect(Object.keys(DESCRIBED).sort()).toEqual(described.map(({ slug }) => slug).sort());
  });
});

function shortWords(alphabet: readonly string[]): string[] {
  let [length, words] = [0, 1];
  while (length < LONGEST_WORD && (words += alphabet.length ** (length + 1)) <= MOST_WORDS)
    length++;
  return wordsUpTo(alphabet, length);
}

function matcherOf(source: Source, setting: Setting): (word: string) => boolean {
  if ("machine" in source) return (word) => bruteAccepts(source.machine, word);
  const regex = parsed(source.regex, setting);
  return (word) => bruteMatches(regex, word);
}

describe.each(described)("$slug", ({ slug, kind, spec }) => {
  // A family makes its own key and examples.
  if (!familyOf(spec)) {
    it("has a second key, and examples on both sides", () => {
      expect(spec.secondKey).toBeDefined();
      expect(spec.secondKey).not.toEqual(spec.key);
      expect(spec.examples.accept).not.toEqual([]);
      expect(spec.examples.reject).not.toEqual([]);
    });
  }

  it("has keys that agree with its statement on all short words", () => {
    const instances = spec.variants
      ? SEEDS.map((seed) => kindNamed(kind).generate(spec, seed, siteContext())!)
      : [{ spec, parameters: {} }];
    for (const { parameters, ...variant } of instances) {
      const instance = variant.spec as Described;
      const setting = "preset" in instance ? instance : settingOf(instance);
      const words = shortWords(setting.alphabet);
      for (const key of [instance.key!, instance.secondKey ?? []].flat()) {
        const matches = matcherOf(key, setting);
        const wrong = words.find((word) => matches(word) !== DESCRIBED[slug]!(word, parameters));
        expect(wrong, JSON.stringify(parameters)).toBeUndefined();
      }
    }
  });
});

describe("the textbook's examples", () => {
  const machines = library.flatMap(({ spec }) => {
    const { given, key } = spec as { given?: Source | Source[]; key?: Source };
    const sources = [given ?? [], key ?? []].flat();
    return sources.flatMap((source) => ("machine" in source ? [source.machine] : []));
  });

  it.each(Object.keys(textbook.machines))("include the machine %s", (name) => {
    expect(machines.some((machine) => isomorphic(machine, textbookMachine(name)))).toBe(true);
  });

  it.each([
    ["starts-00-or-ends-11", "00(0+1)*+(0+1)*11"],
    ["second-or-third-from-end", "(0+1)*1(0+1)(0+1)+(0+1)*1(0+1)"],
    ["has-a-0", "1*0(0+1)*"],
    ["alternating-bits", "(01)*+(10)*+0(10)*+1(01)*"],
    ["dfa-for-a-regex", "(0(1*))+1"],
    ["star-of-00-and-000", "(00+000)*"],
  ])("include %s, whose language is %s", (name, regex) => {
    const { spec } = constructs.find(({ slug }) => slug === name)!;
    const budget = new Budget(1_000_000);
    expect(compare(keyOf(spec, budget), machineOf({ regex }, spec, budget)).equal).toBe(true);
  });
});
