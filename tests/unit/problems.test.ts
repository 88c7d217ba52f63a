// What the built-in library promises beyond `statecraft check problems`.
import { dirname } from "node:path";
import { describe, expect, it } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { compare } from "@/lib/automata/compare";
import { isomorphic } from "@/lib/automata/isomorphism";
import { siteContext } from "@/lib/exercises/grade";
import { generateConstruct } from "@/lib/exercises/kinds/construct/generate";
import {
  ANSWERS_OF,
  keyOf,
  needsKey,
  OPERANDS,
  type ConstructSpec,
} from "@/lib/exercises/kinds/construct/spec";
import { machineOf, parsed, type Source } from "@/lib/exercises/language/source";
import { loadProblemFolder } from "@/lib/exercises/problem-file/folder";
import { familyRecipeSchema } from "@/lib/exercises/variants/families";
import { bruteAccepts, wordsUpTo } from "@/tests/support/brute-force";
import { bruteMatches } from "@/tests/support/brute-force-regex";
import { textbook, textbookMachine } from "@/tests/support/cases";
import { DESCRIBED } from "@/tests/support/described-languages";

const MOST_WORDS = 4096;
const LONGEST_WORD = 40;
const SEEDS = [0, 1, 2, 3, 4, 5];

const library = await loadProblemFolder("problems");
const constructs = library
  .filter(({ kind }) => kind === "construct")
  .map(({ slug, spec }) => ({ slug, spec: spec as ConstructSpec }));
const specs = constructs.map(({ spec }) => spec);
const described = constructs.filter(({ spec }) => needsKey(spec));
const familyOf = ({ variants }: ConstructSpec) =>
  variants && "family" in variants ? variants.family : undefined;

describe("the library", () => {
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
      new Set(["complete", "epsilon", "thompson", "maxStates", "maxLength"]),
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

function matcherOf(source: Source, spec: ConstructSpec): (word: string) => boolean {
  if ("machine" in source) return (word) => bruteAccepts(source.machine, word);
  const regex = parsed(source.regex, spec);
  return (word) => bruteMatches(regex, word);
}

describe.each(described)("$slug", ({ slug, spec }) => {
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
      ? SEEDS.map((seed) => generateConstruct(spec, seed, siteContext())!)
      : [{ spec, parameters: {} }];
    const words = shortWords(spec.alphabet);
    for (const { spec: instance, parameters } of instances) {
      for (const key of [instance.key!, instance.secondKey ?? []].flat()) {
        const matches = matcherOf(key, instance);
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
