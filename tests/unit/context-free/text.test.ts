import fc from "fast-check";
import { expect, test } from "vitest";
import { grammarPrinter, printGrammar } from "@/lib/context-free/text/print";
import { describeGrammar, readGrammar } from "@/lib/context-free/text/read";
import { readForm } from "@/lib/context-free/text/read-form";
import { grammar } from "@/tests/support/context-free";

const read = (text, alphabet) => readGrammar(text, { alphabet: alphabet && [...alphabet] });

test.each([
  ["S -> aSb | ε", undefined, "S:a S b; S:"],
  ["S → 0S1 | λ", "01", "S:0 S 1; S:"],
  ["S -> 0S1\nS1 -> 1", "01", "S:0 S1; S1:1", /S1 is read as one variable.*write S 1/],
  ["S -> 0S 1 | S10\nS1 -> a", "a01", "S:0 S 1; S:S1 0; S1:a", /one variable/],
  ["S0 -> A'T_1b\nA' -> a\nT_1 -> \\epsilon", "ab", "S0:A' T_1 b; A':a; T_1:"],
  [`<e> ::= <e> "+" <t> | ""\n<t> ::= '|'`, undefined, "<e>:<e> + <t>; <e>:; <t>:|"],
  ["S -> <S> | ε", undefined, "S:< S >; S:", /brackets are read as terminals/],
  ["S -> <S> | ε", "<>", "S:< S >; S:"],
  ["# Brackets\n1. S -> a |\n  b\n  | c // three\n", undefined, "S:a; S:b; S:c"],
  ["S -> aA, A -> a,b; B -> ;", undefined, "S:a A; A:a , b; B:;"],
  ["S -> aS |", "a", "S:a S; S:", /blank right side/],
  ["S -> aS | eps", undefined, "S:a S; S:", /"eps" is read as the empty word/],
  ["S -> aS | e", "a", "S:a S; S:", /"e" is read as the empty word/],
  ["S -> aS | e", "ae", "S:a S; S:e"],
  ["S -> AS | λ", "Aλ", "S:A S; S:λ"],
  ["S -> aA", "a", "S:a A", /A is read as a variable, but it has no rule/],
  ["S -> aS'", "a", "S:a S'", /S' is read as a variable, but/],
  ["S -> a | a", "a", "S:a", /twice/],
  ["S -> ∅", "a", ""],
])("%j over %s", (text, alphabet, rules, warning?) => {
  const { grammar, warnings } = read(text, alphabet);
  expect(grammar.rules.map(([head, body]) => `${head}:${body.join(" ")}`).join("; ")).toBe(rules);
  expect(warnings.map(({ message }) => message).join(" ")).toMatch(warning ?? /^$/);
});

test.each([
  ["", "no-rules", 0],
  ["S -> a\naS -> b", "bad-head", 7],
  ["S -> a\nS = b", "no-arrow", 7],
  ["S -> a A -> b", "two-arrows", 9],
  ["S -> ac", "foreign-symbol", 6],
  ["S -> a∅", "bad-symbol", 6],
])("%j is refused", (text, code, position) => {
  expect(read(text, "ab").defects[0]).toMatchObject({ code, position });
});

test("a text over the limit is refused unread", () => {
  expect(read("S -> a\n".repeat(15_000)).defects).toMatchObject([{ code: "too-large" }]);
});

test("it says how the text was read", () => {
  expect(describeGrammar(grammar("S -> 0S1 | T\nT -> #"))).toBe(
    "Start: S. Variables: S and T. Terminals: #, 0 and 1.",
  );
});

test("what is printed reads back, whatever the names and symbols", () => {
  const alphabet = [..."a1_'|<>-\\ Aε∅/,\"#😀"];
  const property = fc.property(
    fc.constantFrom(["S", "T"], ["S", "S1", "S'", "T_a", "expr", "<expr>", "[p|q]", "a>b\n"]),
    fc.array(fc.array(fc.nat(), { minLength: 1, maxLength: 5 }), { maxLength: 6 }),
    fc.boolean(),
    (variables, picks, knowsAlphabet) => {
      const symbols = [...alphabet, ...variables];
      const rules = picks.map(([head, ...body]) => [
        variables[head % variables.length],
        body.map((n) => symbols[n % symbols.length]),
      ]);
      const given = { type: "grammar", alphabet, variables, start: "S", rules };
      const print = grammarPrinter(given);
      const name = (symbol) => (variables.includes(symbol) ? print.symbol(symbol) : symbol);
      const back = readGrammar(printGrammar(given), knowsAlphabet ? { alphabet } : {}).grammar;
      const keys = (list) => new Set(list.map((rule) => JSON.stringify(rule)));
      expect(keys(back.rules)).toEqual(
        keys(rules.map(([head, body]) => [name(head), body.map(name)])),
      );
      for (const [, body] of rules) expect(readForm(print.form(body), given).form).toEqual(body);
    },
  );
  fc.assert(property, { seed: 18, numRuns: 300 });
});
