import fc from "fast-check";
import { expect, it } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { compare } from "@/lib/automata/compare";
import { isDeterministic } from "@/lib/automata/determinism";
import type { Machine, Transition } from "@/lib/automata/machine";
import { applied, fewestEdits, type RepairGoal } from "@/lib/exercises/credit/repair";
import { machineSchema } from "@/lib/exercises/language/machine-schema";
import { bruteAccepts, bruteDifference, wordsUpTo } from "@/tests/support/brute-force";
import { arbitraryDfa, arbitraryNfa, seeded } from "@/tests/support/random-machines";

/** Every machine that is one edit away, straight from the definition. */
function neighbours(m: Machine, epsilon: boolean): Machine[] {
  const { states, start, accept, transitions } = m;
  const has = (move: Transition) => transitions.some((old) => old.join() === move.join());
  const movesFrom = (p: string, a: string) =>
    states.map((q): Transition => [p, a, q]).filter((move) => !has(move));
  const labels = epsilon ? [...m.alphabet, ""] : m.alphabet;
  return [
    ...states.map((q) => ({
      ...m,
      accept: states.filter((p) => accept.includes(p) !== (p === q)),
    })),
    ...start.flatMap((_, i) =>
      states.filter((q) => !start.includes(q)).map((q) => ({ ...m, start: start.with(i, q) })),
    ),
    ...transitions.flatMap(([p, a], i) => [
      { ...m, transitions: transitions.toSpliced(i, 1) },
      ...movesFrom(p, a).map((move) => ({ ...m, transitions: transitions.with(i, move) })),
    ]),
    ...states
      .flatMap((p) => labels.flatMap((a) => movesFrom(p, a)))
      .map((move) => ({ ...m, transitions: [...transitions, move] })),
  ];
}

const oneAccepting = (machine: Machine) => machine.accept.length === 1;

it.each([
  { sort: "DFAs", machines: arbitraryDfa({ maxStates: 4 }), fits: isDeterministic },
  { sort: "NFAs", machines: arbitraryNfa({ maxStates: 3, epsilon: false }), fits: () => true },
  { sort: "ε-NFAs", machines: arbitraryNfa({ maxStates: 4 }), fits: () => true },
  { sort: "ε-NFAs with a form rule", machines: arbitraryNfa({ maxStates: 3 }), fits: oneAccepting },
])("finds as few edits as trying them all does, for $sort", ({ sort, machines, fits }) => {
  const [deterministic, epsilon] = [sort === "DFAs", sort.startsWith("ε")];
  const words = wordsUpTo(["a", "b"], 3);
  const seen = new Set<number | undefined>();
  const slips = fc.array(fc.noBias(fc.nat()), { minLength: 2, maxLength: 6 });
  fc.assert(
    fc.property(machines, slips, (drawn, picks) => {
      const machine = machineSchema.parse(drawn);
      const key = picks.reduce((m, pick) => {
        const near = neighbours(m, epsilon);
        return near[pick % near.length]!;
      }, machine);
      fc.pre(!compare(machine, key).equal);
      const wanted = words.map((word) => bruteAccepts(key, word));
      const isRight = (m: Machine) =>
        words.every((word, i) => bruteAccepts(m, word) === wanted[i]) &&
        fits(m) &&
        compare(m, key).equal;
      const near = neighbours(machine, epsilon);
      const twice = () => near.some((m) => neighbours(m, epsilon).some(isRight));
      const fewest = near.some(isRight) ? 1 : twice() ? 2 : undefined;

      const goal: RepairGoal = { key, alphabet: key.alphabet, deterministic, epsilon, fits };
      const edits = fewestEdits(machine, goal, new Budget());
      expect(edits?.length).toBe(fewest);
      seen.add(fewest);
      if (!edits) return;
      expect(fits(applied(machine, edits))).toBe(true);
      expect(bruteDifference(applied(machine, edits), key, 6)).toBeUndefined();
    }),
    seeded(100),
  );
  expect(seen).toEqual(new Set([1, 2, undefined]));
});
