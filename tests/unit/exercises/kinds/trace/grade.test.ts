import fc from "fast-check";
import { expect, it } from "vitest";
import { textbook } from "@/tests/support/cases";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import {
  bruteClosure,
  bruteStep,
  cellsMarked,
  codes,
  given,
  markAt,
  problem,
  setOfBits,
  typed,
} from "../../worksheet/helpers";

it.each(textbook.traces)(
  "gives the textbook's trace of $word full marks",
  ({ machine, word, afterEachPrefix }) => {
    const { mark } = problem("trace", { given: given(machine), word });
    expect(mark({ sets: afterEachPrefix.map(typed), accepted: true }).score).toBe(1);
  },
);

it("marks only the slip wrong when the rest is worked from it", () => {
  const words = fc.string({ unit: fc.constantFrom("a", "b"), minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(arbitraryNfa(), words, fc.nat(4), fc.nat(31), (machine, word, at, bits) => {
      const traced = (slip: number) => {
        const sets: string[][] = [];
        for (let i = 0; i <= word.length; i++) {
          if (i === slip) sets.push(setOfBits(machine, bits));
          else
            sets.push(
              i
                ? bruteStep(machine, sets[i - 1]!, word[i - 1]!)
                : bruteClosure(machine, machine.start),
            );
        }
        return sets;
      };
      const [truth, own] = [traced(-1), traced(at)];
      const accepted = own.at(-1)!.some((state) => machine.accept.includes(state));
      const mark = problem("trace", { given: { machine }, word }).mark({
        sets: own.map(typed),
        accepted,
      });
      for (const [i, set] of own.entries()) {
        expect(markAt(mark, `sets.${i}`)).toBe(
          set.join() === truth[i]!.join() ? "right" : i === at ? "wrong" : "follows",
        );
      }
      expect(markAt(mark, "accepted")).not.toBe("wrong");
      expect(mark.correct).toBe(own[at]!.join() === truth[at]!.join());
    }),
    seeded(150),
  );
});

const { mark } = problem("trace", { given: given("decimals"), word: "5.6" });

it("names a forgotten closure, at the start and after a move", () => {
  const result = mark({ sets: ["q0", "q1 q4", "q2 q3", "q3 q5"], accepted: true });
  expect(codes(result)).toEqual(["no-start-closure", "no-move-closure"]);
  expect(result.feedback.summary).toBe("2 cells are not right. The first is the set after `ε`.");
});

it("does not read a blank as the empty set", () => {
  const dying = problem("trace", { given: given("decimals"), word: "++" });
  const result = dying.mark({ sets: ["q0 q1", "q1", ""], accepted: false });
  expect(cellsMarked(result, "wrong")).toEqual(["sets.2"]);
  expect(codes(result)).toEqual(["blank-cell"]);
});
