import fc from "fast-check";
import { expect, it } from "vitest";
import { textbook } from "@/tests/support/cases";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import {
  bruteClosure,
  cellsMarked,
  codes,
  given,
  markAt,
  problem,
  setOfBits,
  typed,
} from "../../worksheet/helpers";

it.each(textbook.closures)(
  "gives the textbook's closures of $machine full marks",
  ({ machine, closure }) => {
    const closures = given(machine).machine.states.map((state) => typed(closure[state]));
    expect(problem("closure", { given: given(machine) }).mark({ closures }).score).toBe(1);
  },
);

it("marks a cell right exactly when it is the closure", () => {
  const bits = fc.array(fc.nat(7), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(arbitraryNfa({ maxStates: 3 }), bits, (machine, numbers) => {
      const sets = machine.states.map((_, i) => setOfBits(machine, numbers[i]!));
      const mark = problem("closure", { given: { machine } }).mark({ closures: sets.map(typed) });
      for (const [i, state] of machine.states.entries()) {
        expect(markAt(mark, `closures.${i}`) === "right").toBe(
          sets[i]!.join() === bruteClosure(machine, [state]).join(),
        );
      }
    }),
    seeded(150),
  );
});

const { mark } = problem("closure", {
  given: given("lambda-2"),
  of: [["0"], ["2"], ["4"], ["0", "2"]],
});

it("does not punish a slip again in the closure of a set", () => {
  const result = mark({ closures: ["0 1", "2", "4 1", "0 1 2"] });
  expect(cellsMarked(result, "wrong")).toEqual(["closures.1"]);
  expect(cellsMarked(result, "follows")).toEqual(["closures.3"]);
  expect(result.score).toBeCloseTo(2 / 3);
  expect(result.feedback.summary).toBe(
    "The closure of `2` is not right. 1 cell is worked correctly from a slip, and not marked down again.",
  );
  expect(codes(result)).toEqual(["missed-epsilon-move"]);
  expect(result.feedback.repair![0]!.message).toBe("The closure of `2` should be `{2,3}`.");
});

it("gives nothing for copying", () => {
  expect(mark({ closures: ["0", "2", "4", "0 2"] }).score).toBe(0);
  expect(mark({ closures: ["1", "3", "1", "1 3"] }).score).toBe(0);
});
