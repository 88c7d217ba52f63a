// The wrong constructions, from their definitions.
import type { Machine } from "@/lib/automata/machine";
import type { Note } from "@/lib/exercises/feedback";
import {
  languageOf,
  matching,
  same,
  treeOf,
  type Claims,
  type Facts,
  type Language,
} from "./facts";

const cuts = (w: string) => [...w, ""].map((_, at) => [w.slice(0, at), w.slice(at)] as const);
const then =
  (a: Language, b: Language): Language =>
  (w) =>
    cuts(w).some(([u, v]) => a(u) && b(v));
const star =
  (a: Language): Language =>
  (w) =>
    w === "" || cuts(w).some(([u, v]) => u !== "" && a(u) && star(a)(v));
const power = (a: Language, n: number): Language =>
  n === 0 ? (w) => w === "" : then(a, power(a, n - 1));

export function resultOf(operation: string, [a, b]: Language[], exponent = 0): Language {
  const results: Record<string, () => Language> = {
    union: () => (w) => a(w) || b(w),
    intersection: () => (w) => a(w) && b(w),
    difference: () => (w) => a(w) && !b(w),
    concatenation: () => then(a, b),
    star: () => star(a),
    power: () => power(a, exponent),
    complement: () => (w) => !a(w),
    reversal: () => (w) => a([...w].reverse().join("")),
  };
  return results[operation]();
}

const comesFrom =
  (make: (operands: Language[], note: Note, facts: Facts) => Language) =>
  (note: Note, facts: Facts) =>
    same(facts.mine, make(facts.spec.given.map(languageOf), note, facts));

const redrawn = (change: (given: Machine) => Partial<Machine>) =>
  comesFrom((_, __, { given }) =>
    languageOf({ machine: { ...given.machine, ...change(given.machine) } }),
  );

export const miscountedPower = comesFrom(([a], { message }) =>
  power(a, Number(/taking (\d+) copies/.exec(message)[1])),
);

export const OPERATION_CLAIMS: Claims = {
  "other-operation": comesFrom((operands, { message }) =>
    resultOf(/taking the (\w+)/.exec(message)[1], operands),
  ),
  "swapped-operands": comesFrom(([a, b], _, { spec }) => resultOf(spec.operation, [b, a])),
  "first-still-accepts": comesFrom(
    ([a, b]) =>
      (w) =>
        a(w) || then(a, b)(w),
  ),
  "second-still-starts": comesFrom(
    ([a, b]) =>
      (w) =>
        b(w) || then(a, b)(w),
  ),
  "same-alternative": comesFrom((_, __, { spec, given }) => {
    const each = treeOf(given.regex).parts.map((part) =>
      resultOf(spec.operation, [matching(part)], spec.exponent),
    );
    return (w) => each.some((has) => has(w));
  }),
  "any-number-of-copies": comesFrom(([a], _, { mine }) => (mine("") ? star(a) : then(a, star(a)))),
  "half-reversed": comesFrom((_, { message }, { given }) => {
    const parts = treeOf(given.regex).parts.map(matching);
    const turned = message.includes("not their order")
      ? parts.map((part) => resultOf("reversal", [part]))
      : parts.toReversed();
    return turned.reduce(then);
  }),
  "swapped-symbols": comesFrom(
    ([a]) =>
      (w) =>
        a(w.replace(/./g, (s) => (s === "a" ? "b" : "a"))),
  ),
  "swapped-accepting": redrawn(({ states, accept }) => ({
    accept: states.filter((q) => !accept.includes(q)),
  })),
  "accepting-start": redrawn(({ start, accept, transitions }) => ({
    accept: [...accept, ...start],
    transitions: [...transitions, ...accept.flatMap((p) => start.map((q) => [p, "", q]))],
  })),
  "reversal-keeps-ends": redrawn(({ transitions }) => ({
    transitions: transitions.map((move) => move.toReversed()),
  })),
  "reversal-keeps-moves": redrawn(({ start, accept }) => ({ start: accept, accept: start })),
};
