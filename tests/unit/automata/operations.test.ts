import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LimitError } from "@/lib/automata/budget";
import { isDeterministic } from "@/lib/automata/determinism";
import type { Machine } from "@/lib/automata/machine";
import { type Operation, operationSteps } from "@/lib/automata/operation-steps";
import * as operations from "@/lib/automata/operations";
import { validateMachine } from "@/lib/automata/validate";
import { bruteLanguage, wordsUpTo } from "@/tests/support/brute-force";
import { chain } from "@/tests/support/families";
import { arbitraryDfa, arbitraryNfa, seeded } from "@/tests/support/random-machines";

type Language = (word: string) => boolean;

const cuts = (word: string) => Array.from({ length: word.length + 1 }, (_, i) => i);
const then =
  (a: Language, b: Language): Language =>
  (word) =>
    cuts(word).some((i) => a(word.slice(0, i)) && b(word.slice(i)));
const repeated = (a: Language, n: number): Language =>
  n === 0 ? (word) => word === "" : then(a, repeated(a, n - 1));

const DEFINITIONS: Record<Operation, (a: Language, b: Language, n: number) => Language> = {
  union: (a, b) => (word) => a(word) || b(word),
  intersection: (a, b) => (word) => a(word) && b(word),
  difference: (a, b) => (word) => a(word) && !b(word),
  concatenation: then,
  star: (a) => (word) => cuts(word).some((n) => repeated(a, n)(word)),
  power: (a, _, n) => repeated(a, n),
  complement: (a) => (word) => !a(word) && !word.includes("c"),
  reversal: (a) => (word) => a([...word].reverse().join("")),
};

const difference = (...operands: Machine[]): Machine =>
  operationSteps({ operation: "difference", operands }).at(-1)!.machine;

function apply(operation: Operation, a: Machine, b: Machine, n: number): Machine {
  if (operation === "power") return operations.power(a, n);
  if (operation === "difference") return difference(a, b);
  const unary = operation === "star" || operation === "complement" || operation === "reversal";
  return unary ? operations[operation](a) : operations[operation](a, b);
}

/** With names that the constructions would like for their own states. */
function operands(alphabet: string[]): fc.Arbitrary<Machine> {
  const name = (state: string) => ["s", "s'", "dead", "s,s"][Number(state[1])]!;
  return fc
    .oneof(arbitraryNfa({ alphabet, maxStates: 4 }), arbitraryDfa({ alphabet, maxStates: 4 }))
    .map((m) => ({
      alphabet,
      states: m.states.map(name),
      start: m.start.map(name),
      accept: m.accept.map(name),
      transitions: m.transitions.map(([p, a, q]) => [name(p), a, name(q)] as const),
    }));
}

describe("operations", () => {
  const alphabet = ["a", "b", "c"];
  const language = (machine: Machine): Language => {
    const words = new Set(bruteLanguage(machine, 4));
    return (word) => words.has(word);
  };

  it.each(Object.keys(DEFINITIONS) as Operation[])("%s meets its definition", (operation) => {
    const second = fc.oneof(operands(["b", "a"]), operands(["c", "a"]));
    fc.assert(
      fc.property(operands(["a", "b"]), second, fc.nat(3), (a, b, exponent) => {
        const result = apply(operation, a, b, exponent);
        expect(validateMachine(result)).toEqual({ ok: true, machine: result });
        const defined = DEFINITIONS[operation](language(a), language(b), exponent);
        expect(bruteLanguage(result, 4, alphabet)).toEqual(wordsUpTo(alphabet, 4).filter(defined));
        expect(operationSteps({ operation, operands: [a, b], exponent }).at(-1)!.machine).toEqual(
          result,
        );
      }),
      seeded(200),
    );
  });

  it("keeps the product of DFAs deterministic", () => {
    fc.assert(
      fc.property(arbitraryDfa(), arbitraryDfa(), (a, b) =>
        [operations.intersection(a, b), difference(a, b)].every(isDeterministic),
      ),
      seeded(100),
    );
  });

  it("shows how a machine is made ready for complementing", () => {
    const texts = (machine: Machine) =>
      operationSteps({ operation: "complement", operands: [machine] }).map((step) => step.text);
    expect(texts(chain(1, ""))).toEqual([
      expect.stringContaining("subset"),
      expect.stringContaining("Swap"),
    ]);
    expect(texts(chain(1))).toEqual([
      expect.stringContaining("dead state"),
      expect.stringContaining("Swap"),
    ]);
    expect(texts(operations.complement(chain(1)))).toHaveLength(1);
  });

  it("refuses exponents that are senseless or huge", () => {
    expect(() => operations.power(chain(1), -1)).toThrow(RangeError);
    expect(() => operations.power(chain(1), 1.5)).toThrow(RangeError);
    expect(() => operations.power(chain(1), 1e12)).toThrow(LimitError);
  });
});
