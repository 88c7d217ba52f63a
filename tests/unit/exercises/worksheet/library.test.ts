import { describe, expect, it } from "vitest";
import { compare } from "@/lib/automata/compare";
import type { Machine } from "@/lib/automata/machine";
import { minimalDfa } from "@/lib/automata/minimize";
import { siteContext } from "@/lib/exercises/grade";
import { loadProblemFolder } from "@/lib/exercises/problem-file/folder";
import { kindNamed } from "@/lib/exercises/registry";
import { textbook, textbookMachine } from "@/tests/support/cases";
import { METHOD_KINDS, withEntries } from "@/tests/support/method-answers";
import { bruteClosure, bruteStep, problem } from "./helpers";

const problems = (await loadProblemFolder("problems")).filter(({ kind }) =>
  METHOD_KINDS.includes(kind),
);
const instanceOf = (kind: string, spec: unknown, seed: number) =>
  kindNamed(kind).generate(spec, seed, siteContext())?.spec ?? spec;

describe.each(problems)("$slug", ({ kind, spec }) => {
  it("gives nothing for the same entry in every cell", () => {
    const { solution, defects, mark } = problem(kind, instanceOf(kind, spec, 1));
    const right = solution();
    const texts = new Set(["∅", "ε", "≡"]);
    withEntries(right, (text) => texts.add(text));
    const answers = [...texts]
      .flatMap((text) =>
        [false, true].map((tick) =>
          withEntries(
            right,
            () => text,
            () => tick,
          ),
        ),
      )
      .filter((answer) => defects(answer).length === 0);
    // A state cannot be in two classes, so there the form check refuses them all.
    expect(answers.length > 0).toBe(!right.classes?.length);
    for (const answer of answers) expect(mark(answer).score, JSON.stringify(answer)).toBe(0);
  });
});

function subsetCount(machine: Machine): number {
  const start = bruteClosure(machine, machine.start);
  const found = new Map([[start.join(), start]]);
  for (const set of found.values()) {
    for (const next of machine.alphabet.map((symbol) => bruteStep(machine, set, symbol)))
      found.set(next.join(), next);
  }
  return found.size;
}

it.each(problems.filter(({ spec }) => spec.variants))(
  "$slug has variants that differ and stay in range over 1,000 seeds",
  ({ kind, spec }) => {
    const { states, epsilonMoves = 0, subsets, minimal, length } = spec.variants;
    const seen = new Set<string>();
    const within = (size: number, [least, most]: number[]) => least! <= size && size <= most!;
    for (let seed = 0; seed < 1000; seed++) {
      const { given, word } = instanceOf(kind, spec, seed);
      const machine: Machine = given.machine;
      seen.add(JSON.stringify([machine.accept, machine.transitions.toSorted(), word]));
      const fits =
        machine.states.length === states &&
        machine.transitions.filter(([, symbol]) => symbol === "").length === epsilonMoves &&
        (!subsets || within(subsetCount(machine), subsets)) &&
        (!minimal || within(minimalDfa(machine).size, minimal)) &&
        word?.length === length;
      if (!fits) throw new Error(`Seed ${seed} is out of range.`);
    }
    // There are fewer than a hundred DFAs of two states over three symbols.
    expect(seen.size).toBeGreaterThan(states === 2 ? 60 : 500);
  },
);

it.each([
  ["subset-table", textbook.subsetTables],
  ["closure", textbook.closures],
  ["epsilon-removal-table", textbook.epsilonRemoval],
  ["trace", textbook.traces],
  ["kleene-table", textbook.kleeneTables],
])("has a %s problem for each textbook example", (kind, examples) => {
  const givens: Machine[] = problems.flatMap(
    (found) => (found.kind === kind && found.spec.given?.machine) || [],
  );
  for (const { machine: name } of examples) {
    const wanted = textbookMachine(name);
    const isIt = (machine: Machine) =>
      machine.states.length === wanted.states.length && compare(machine, wanted).equal;
    expect(givens.some(isIt), name).toBe(true);
  }
});
