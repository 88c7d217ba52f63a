import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget, LimitError } from "@/lib/automata/budget";
import { compare } from "@/lib/automata/compare";
import { fromRegex } from "@/lib/automata/regex/from-regex";
import { accepts } from "@/lib/automata/run";
import { findAmbiguity } from "@/lib/context-free/comparison/ambiguity";
import { wordsThroughRules } from "@/lib/context-free/contexts";
import { cyk, cykCell } from "@/lib/context-free/cyk";
import {
  derivationOf,
  replacementsBetween,
  treeOfRules,
  yieldOf,
} from "@/lib/context-free/derivation";
import { isFiniteLanguage } from "@/lib/context-free/finiteness";
import { formDefects } from "@/lib/context-free/normal-forms";
import { numbered } from "@/lib/context-free/numbered";
import { parse } from "@/lib/context-free/parse";
import { grammarToMachine, machineToGrammar } from "@/lib/context-free/regular";
import { toChomsky } from "@/lib/context-free/transforms/chomsky";
import {
  removeEmptyRules,
  removeUnitRules,
  removeUseless,
} from "@/lib/context-free/transforms/simplify";
import { validateGrammar } from "@/lib/context-free/validate-grammar";
import { variableFacts } from "@/lib/context-free/variables";
import { wordsUpTo } from "@/tests/support/brute-force";
import { anyGrammar, bruteTrees, bruteWords, grammar, inOrder } from "@/tests/support/context-free";

const WORDS = wordsUpTo(["a", "b"], 4);
const check = (property, numRuns = 80) =>
  fc.assert(fc.property(anyGrammar, property), { seed: 18, numRuns });

test("a word has a tree, or two, exactly when brute force counts them", () => {
  check((given) => {
    const counts = bruteTrees(given, 4);
    const parses = WORDS.map((word) => parse(given, word));
    expect(parses.map((p) => (p.accepted ? (p.otherTree ? 2 : 1) : 0))).toEqual(
      WORDS.map((word) => counts.get(word) ?? 0),
    );
    const last = parses.findLastIndex(({ accepted }) => accepted);
    if (last < 0) return;
    const { tree, otherTree } = parses[last];
    expect(otherTree).not.toEqual(tree);
    for (const [one, order] of [
      [tree, "leftmost"],
      [otherTree ?? tree, "rightmost"],
    ]) {
      const { forms, replacements } = derivationOf(one, order);
      expect([forms.at(-1).join(""), yieldOf(one).join("")]).toEqual([WORDS[last], WORDS[last]]);
      expect(
        treeOfRules(
          given,
          replacements.map(({ rule }) => rule),
          order,
        ),
      ).toEqual(one);
      replacements.forEach(({ rule, at }, i) => {
        expect(forms[i].toSpliced(at, 1, ...given.rules[rule][1])).toEqual(forms[i + 1]);
        expect(replacementsBetween(given, forms[i], forms[i + 1])).toContainEqual({ rule, at });
      });
    }
  });
});

test("a rejected word says how far it gets, past rules that lead nowhere", () => {
  const given = grammar("S -> aSb | c | abD\nD -> aD");
  expect(parse(given, "aab")).toEqual({ accepted: false, reached: 2, expected: ["a", "c"] });
  expect(parse(given, "ac")).toEqual({ accepted: false, reached: 2, expected: ["b"] });
  expect(parse(given, "cx")).toEqual({ accepted: false, reached: 1, expected: [] });
});

test("a deep tree needs no deep recursion, and a huge one ends at the budget", () => {
  const parsed = parse(grammar("S -> Sa | ε"), "a".repeat(20_000));
  expect(yieldOf(parsed.tree)).toHaveLength(20_000);
  const doubling = Array.from({ length: 60 }, (_, i) => `A${i} -> A${i + 1} A${i + 1}`);
  expect(() => parse(grammar(`${doubling.join("\n")}\nA60 -> ε`), "", new Budget(1e5))).toThrow(
    LimitError,
  );
});

test.each([
  ["no-useless", removeUseless],
  ["no-empty", removeEmptyRules],
  ["no-unit", removeUnitRules],
  ["chomsky", toChomsky],
])("%s is reached, and each step keeps the language", (form, transform) => {
  check((given) => {
    const { result, steps } = transform(given);
    expect(formDefects(result, form)).toEqual([]);
    const words = bruteWords(given, 4);
    for (const shown of new Set([result, ...steps.flatMap((step) => step.grammar ?? [])])) {
      expect([validateGrammar(shown).ok, bruteWords(shown, 4)]).toEqual([true, words]);
    }
  }, 50);
});

test("Chomsky form stays small for a long rule of nullable variables", () => {
  const given = grammar(`S -> ${"AB".repeat(15)}\nA -> a | ε\nB -> b | ε`);
  expect(toChomsky(given).result.rules.length).toBeLessThan(1000);
});

test.each([
  ["chomsky", "S -> SS | a", []],
  ["chomsky", "S -> SS | a | ε", ["S → ε is empty"]],
  ["chomsky", "S -> aS | A\nA -> a", ["S → aS has neither", "S → A has neither"]],
  ["greibach", "S -> aSS | Sa | ab | b", ["S → Sa is not", "S → ab is not"]],
  ["right-linear", "S -> abS | Sa | S | ε", ["S → Sa has a variable"]],
  ["left-linear", "S -> abS | Sa", ["S → abS has a variable"]],
  ["no-useless", "S -> a | AB\nA -> a\nB -> bB", ["B derives no word", "A is used in"]],
])("%s: %j", (form, text, faults) => {
  expect(formDefects(grammar(text), form).map(({ message }) => message)).toEqual(
    faults.map((fault) => expect.stringContaining(fault)),
  );
});

test("each CYK cell holds the variables that derive its stretch", () => {
  check((given) => {
    const { result: cnf } = toChomsky(given);
    const words = new Map(cnf.variables.map((start) => [start, bruteTrees({ ...cnf, start }, 4)]));
    for (const word of ["", "abba", "aab"]) {
      const { table, accepted } = cyk(cnf, word).result;
      expect(accepted).toBe(words.get(cnf.start).has(word));
      const cell = (size, from) =>
        cnf.variables.filter((v) => words.get(v).has(word.slice(from, from + size)));
      expect(table).toEqual(
        [...word].map((_, row) => [...word.slice(row)].map((_, from) => cell(row + 1, from))),
      );
    }
  }, 30);
});

test("a CYK cell follows from a student's own rows", () => {
  const given = grammar("S -> AB\nA -> a | BB\nB -> b");
  expect(cykCell(given, ["a", "b"], [[["B"], ["B"]]], { from: 0, length: 2 })).toEqual(["A"]);
});

test("the ambiguous word is a shortest one", () => {
  check((given) => {
    const [first] = inOrder(
      [...bruteTrees(given, 5)].flatMap(([word, n]) => (n > 1 ? [word] : [])),
    );
    const found = findAmbiguity(given, { atLeast: 5, atMost: 5 });
    if (first === undefined) expect(found).toEqual({ ambiguous: false, upTo: 5 });
    else expect(found.word).toHaveLength(first.length);
  }, 150);
});

test("a language is finite when its Chomsky form has no cycle", () => {
  check((given) => {
    const { start, rules, variables } = toChomsky(given).result;
    let level = [start];
    for (let depth = 0; depth <= variables.length; depth++) {
      level = [...new Set(rules.flatMap(([head, body]) => (level.includes(head) ? body : [])))];
    }
    expect(isFiniteLanguage(given)).toBe(level.length === 0);
  }, 150);
});

test("facts about variables and rules", () => {
  const given = grammar("S -> aSb | A | BC\nA -> ε\nB -> bB\nC -> c");
  expect(variableFacts(given)).toEqual({
    nullable: ["S", "A"],
    unproductive: ["B"],
    unreachable: ["C"],
  });
  const words = wordsThroughRules(numbered(given, new Budget()), 200, new Budget());
  expect(words).toEqual(["ab", "", undefined, "", undefined, undefined]);
});

test("linear grammars and finite automata turn into each other", () => {
  check((given) => {
    for (const end of [0, -1]) {
      const rules = given.rules.map(([head, body]) => [
        head,
        body.filter((symbol, at) => symbol > "Z" || at === (end === 0 ? 0 : body.length - 1)),
      ]);
      const { result } = grammarToMachine({ ...given, rules });
      const words = bruteWords({ ...given, rules }, 4);
      expect(WORDS.filter((word) => accepts(result, word))).toEqual(words);
      expect(bruteWords(machineToGrammar(result).result, 4)).toEqual(words);
    }
  }, 30);
  const machine = { ...fromRegex("(ab)*+b"), start: fromRegex("(ab)*+b").states.slice(0, 2) };
  expect(compare(grammarToMachine(machineToGrammar(machine).result).result, machine).equal).toBe(
    true,
  );
  expect(grammarToMachine(grammar("S -> aS | Sb | ε"))).toBeUndefined();
});

test.each([
  [{ start: "T" }, "unknown-variable"],
  [{ variables: ["S", "a"] }, "bad-name"],
  [{ alphabet: ["a", "bc"] }, "bad-symbol"],
  [{ rules: [["S", "aS"]] }, "bad-shape"],
  [{ rules: [["S", [""]]] }, "foreign-symbol"],
  [{ rules: [["a", []]] }, "unknown-variable"],
  [{ rules: Array(20_001).fill(["S", []]) }, "too-large"],
])("defect %#", (change, code) => {
  expect(validateGrammar({ ...grammar("S -> aS | ε"), ...change }).defects).toMatchObject([
    { code },
  ]);
});
