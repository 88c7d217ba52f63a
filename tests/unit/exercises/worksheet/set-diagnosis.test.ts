import fc from "fast-check";
import { expect, it } from "vitest";
import { siteContext } from "@/lib/exercises/grade";
import { movesOf } from "@/lib/exercises/worksheet/moves";
import { diagnoseClosure, diagnoseStep } from "@/lib/exercises/worksheet/set-diagnosis";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { bruteClosure, bruteMove, bruteStep, quotes, setOfBits } from "./helpers";

/** Every wrong set, for a random set of a random machine. Gives the codes that turned up. */
function checkAll(symbol: string): string[] {
  const seen = new Set<string>();
  fc.assert(
    fc.property(arbitraryNfa(), fc.noBias(fc.nat(31)), (machine, bits) => {
      const moves = movesOf(machine, siteContext());
      const from = setOfBits(machine, bits);
      const truth = symbol ? bruteStep(machine, from, symbol) : bruteClosure(machine, from);
      for (let other = 0; other < 2 ** machine.states.length; other++) {
        const written = setOfBits(machine, other);
        if (written.join() === truth.join()) continue;
        const { code, message } = (
          symbol
            ? diagnoseStep(moves, from, symbol, written)
            : diagnoseClosure(moves, from, written)
        )!;
        const state = quotes(message).find((name) => machine.states.includes(name))!;
        const has = (q: string) => written.includes(q);
        const ends = bruteMove(machine, [state], symbol);
        const is = (set: string[]) => set.join() === written.join();
        const claims: Record<string, boolean> = {
          "closure-lacks-self": from.includes(state) && !has(state),
          "closure-backwards":
            has(state) &&
            !truth.includes(state) &&
            bruteClosure(machine, [state]).some((q) => from.includes(q)),
          "closure-one-step": is(
            machine.states.filter(
              (q) => from.includes(q) || bruteMove(machine, from, "").includes(q),
            ),
          ),
          "extra-state": has(state) && !truth.includes(state),
          "missed-epsilon-move": has(state) && !bruteMove(machine, [state], "").every(has),
          "stuck-state-kept":
            has(state) && from.includes(state) && ends.length === 0 && !truth.includes(state),
          "no-move-closure": is(bruteMove(machine, from, symbol)),
          "one-member": from.includes(state) && is(bruteStep(machine, [state], symbol)),
          "one-branch":
            from.includes(state) &&
            !ends.every(has) &&
            message.includes(`has ${ends.length} moves`),
          "missed-move": from.includes(state) && ends.length > 0 && !ends.some(has),
        };
        if (!claims[code]) throw new Error(`Untrue of {${written}}: ${message}`);
        seen.add(code);
      }
    }),
    seeded(300),
  );
  return [...seen].sort();
}

it("says something true of every wrong closure", () => {
  expect(checkAll("")).toEqual([
    "closure-backwards",
    "closure-lacks-self",
    "closure-one-step",
    "extra-state",
    "missed-epsilon-move",
  ]);
});

it("says something true of every wrong move", () => {
  expect(checkAll("a")).toEqual([
    "extra-state",
    "missed-epsilon-move",
    "missed-move",
    "no-move-closure",
    "one-branch",
    "one-member",
    "stuck-state-kept",
  ]);
});
