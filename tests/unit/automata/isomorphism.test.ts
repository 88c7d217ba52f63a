import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isomorphic } from "@/lib/automata/isomorphism";
import type { Machine, Transition } from "@/lib/automata/machine";
import { chain, renamed } from "@/tests/support/families";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";

function permutations(items: readonly string[]): string[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) =>
    permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]),
  );
}

function picture({ start, accept, transitions }: Machine, order: readonly string[]): string {
  const at = (state: string) => String(order.indexOf(state));
  const parts = [start.map(at), accept.map(at), transitions.map(([p, a, q]) => at(p) + a + at(q))];
  return JSON.stringify([order.length, parts.map((part) => [...new Set(part)].sort())]);
}

/** An idle start state beside cycles, whose states all look alike from nearby. */
function cycles(...lengths: number[]): Machine {
  const transitions = lengths.flatMap((length, c) =>
    Array.from({ length }, (_, i): Transition => [`${c}.${i}`, "a", `${c}.${(i + 1) % length}`]),
  );
  const states = ["s", ...transitions.map(([from]) => from)];
  return { alphabet: ["a"], states, start: ["s"], accept: [], transitions };
}

describe("isomorphic", () => {
  it("sees through names, order, repeats and unused symbols", () => {
    fc.assert(
      fc.property(arbitraryNfa({ maxStates: 15 }), (machine) => {
        const transitions = [...machine.transitions, ...machine.transitions];
        return isomorphic(machine, renamed({ ...machine, alphabet: ["0", "b", "a"], transitions }));
      }),
      seeded(200),
    );
  });

  it("agrees with trying every renaming", () => {
    const verdicts = new Set<boolean>();
    fc.assert(
      fc.property(arbitraryNfa({ maxStates: 4 }), fc.nat(), (a, n) => {
        const turned = n % a.transitions.length;
        const transitions = a.transitions.map(([p, on, q], i): Transition =>
          i === turned ? [q, on, p] : [p, on, q],
        );
        const b = renamed({ ...a, transitions });
        const expected = permutations(b.states).some(
          (order) => picture(b, order) === picture(a, a.states),
        );
        verdicts.add(expected);
        expect(isomorphic(a, b)).toBe(expected);
      }),
      seeded(600),
    );
    expect(verdicts.size).toBe(2);
  });

  it("backtracks where colours do not tell", () => {
    expect(isomorphic(cycles(6), cycles(3, 3))).toBe(false);
    expect(isomorphic(cycles(3, 3), cycles(6))).toBe(false);
    expect(isomorphic(cycles(3, 6, 3), cycles(6, 3, 3))).toBe(true);
  });

  it("takes the largest machines that the site does", () => {
    expect(isomorphic(chain(1999), renamed(chain(1999)))).toBe(true);
    expect(
      isomorphic(cycles(...Array(1999).fill(1)), renamed(cycles(...Array(1999).fill(1)))),
    ).toBe(true);
  });
});
