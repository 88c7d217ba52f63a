import fc from "fast-check";
import { expect, it } from "vitest";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { printRegex } from "@/lib/automata/regex/print";
import { machineDefects } from "@/lib/automata/validate";
import { siteContext } from "@/lib/exercises/grade";
import { OPERANDS } from "@/lib/exercises/kinds/construct/spec";
import { checkProblem } from "@/lib/exercises/publish";
import { textbookMachine } from "@/tests/support/cases";
import { arbitraryDfa, arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { arbitraryRegex } from "@/tests/support/random-regexes";
import { construct } from "./helpers";

const nfas = arbitraryNfa({ maxStates: 3 }).map((machine) => ({ machine }));
const dfas = arbitraryDfa({ maxStates: 4 }).map((machine) => ({ machine }));
const regexes = arbitraryRegex({ depth: 2 }).map((tree) => ({ regex: printRegex(tree) }));
const sources = fc.oneof(dfas, regexes);
const forms = fc.constantFrom(
  { answer: "dfa" },
  { answer: "dfa", rules: { complete: true } },
  { answer: "nfa" },
  { answer: "nfa", rules: { epsilon: false } },
  { answer: "nfa", rules: { thompson: true } },
  { answer: "regex" },
);

const SPECS: Record<string, fc.Arbitrary<object>> = {
  convert: nfas.map((nfa) => ({ given: [nfa] })),
  "remove-epsilon": nfas.map((nfa) => ({ given: [nfa] })),
  "to-regex": nfas.map((nfa) => ({ given: [nfa] })),
  minimize: dfas.map((dfa) => ({ given: [dfa] })),
  "from-regex": fc
    .tuple(
      regexes,
      forms.filter(({ answer }) => answer !== "regex"),
    )
    .map(([regex, form]) => ({ given: [regex], ...form })),
  describe: fc.tuple(sources, forms).map(([key, form]) => ({ key, ...form })),
  repair: fc.tuple(fc.oneof(dfas, nfas), sources).map(([given, key]) => ({ given: [given], key })),
  operation: fc
    .tuple(fc.constantFrom(...Object.entries(OPERANDS)), nfas, sources, forms, fc.nat(2))
    .map(([[operation, count], a, b, form, exponent]) => ({
      operation,
      given: [a, b].slice(-count),
      ...(operation === "power" && { exponent }),
      ...form,
    })),
};

it.each(Object.keys(SPECS))("solves any %s problem whose given is no answer", (preset) => {
  let solved = 0;
  fc.assert(
    fc.property(SPECS[preset]!, (fields) => {
      const spec = { preset, alphabet: ["a", "b"], ...fields };
      const issues = checkProblem({ kind: "construct", spec });
      expect(issues.filter(({ message }) => !message.includes("nothing to do"))).toEqual([]);
      if (issues.length > 0) return;
      solved++;
      for (const { machine } of construct.solve(spec, siteContext()).steps) {
        if (machine) expect(machineDefects(machine)).toEqual([]);
      }
    }),
    seeded(preset === "operation" ? 80 : 30),
  );
  expect(solved).toBeGreaterThan(5);
});

it("works the subset construction with tables and a picture, in the course's notation", () => {
  const spec = { preset: "convert", given: [{ machine: textbookMachine("lambda-1") }] };
  const context = siteContext({ ...DEFAULT_NOTATION, emptyWord: "λ", setBrackets: "[]" });
  const { steps } = construct.solve(spec, context);
  expect(steps.map(({ table }) => table?.rows[0])).toEqual([
    ["0", "[0,1]"],
    ["→ * [0,1]", "[1,2]", "∅"],
    undefined,
  ]);
  expect(steps[2]!.machine!.states).toHaveLength(4);
  expect(JSON.stringify([steps, construct.view(spec, context.notation)])).not.toContain("ε");
});

it("goes on by subsets from the NFA of a regex when a DFA is asked for", () => {
  const spec = { preset: "from-regex", answer: "dfa", given: [{ regex: "01*+1" }] };
  expect(construct.solve(spec, siteContext()).steps.at(-2)!.text).toMatch(/^Each state of the DFA/);
});

it("reverses an expression without a machine", () => {
  const given = [{ regex: "a(ab+c)*bc*" }];
  const spec = { preset: "operation", operation: "reversal", answer: "regex", given };
  const { answer, steps } = construct.solve(spec, siteContext());
  expect(answer).toEqual({ regex: "c*b(ba+c)*a" });
  expect(steps.filter(({ machine }) => machine)).toEqual([]);
});

it("takes a sign for an operator without doubt once a class has it as a symbol", () => {
  const issues = (regex: string) =>
    checkProblem({
      kind: "construct",
      spec: { preset: "describe", dialect: "posix", alphabet: [..."+-01"], key: { regex } },
    });
  expect(issues("[+-]?[01]+")).toEqual([]);
  expect(issues("-?[01]+")).toHaveLength(1);
});
