import fc from "fast-check";
import { expect, it } from "vitest";
import { textbook } from "@/tests/support/cases";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import {
  bruteClosure,
  bruteMove,
  bruteStep,
  cellsMarked,
  codes,
  given,
  problem,
  setOfBits,
  typed,
} from "../../worksheet/helpers";

const KIND = "epsilon-removal-table";

it.each(textbook.epsilonRemoval)(
  "gives the textbook's table for $machine full marks",
  ({ machine: name, accept, delta }) => {
    const { machine } = given(name);
    const rows = machine.states.map((state) => ({
      closure: typed(bruteClosure(machine, [state])),
      on: machine.alphabet.map((symbol) => typed(delta[state][symbol])),
      accepting: accept.includes(state),
    }));
    expect(problem(KIND, { given: { machine } }).mark({ rows }).score).toBe(1);
  },
);

it("marks only a wrong closure wrong when the table is worked from it", () => {
  const conventions = fc.constantFrom("start", "closure");
  fc.assert(
    fc.property(
      arbitraryNfa(),
      conventions,
      fc.nat(),
      fc.option(fc.nat(31), { freq: 3 }),
      (machine, convention, index, bits) => {
        const at = index % machine.states.length;
        const truth = (state: string) => bruteClosure(machine, [state]);
        const own = (state: string) =>
          state === machine.states[at] && bits !== null ? setOfBits(machine, bits) : truth(state);
        const rows = machine.states.map((state) => ({
          closure: typed(own(state)),
          on: machine.alphabet.map((symbol) =>
            typed(bruteMove(machine, own(state), symbol).flatMap(own)),
          ),
          accepting: [
            state,
            ...(convention === "closure" || machine.start.includes(state) ? own(state) : []),
          ].some((q) => machine.accept.includes(q)),
        }));
        const mark = problem(KIND, { given: { machine }, convention }).mark({ rows });
        const slipped = own(machine.states[at]!).join() !== truth(machine.states[at]!).join();
        expect(cellsMarked(mark, "wrong")).toEqual(slipped ? [`rows.${at}.closure`] : []);
        expect(mark.correct).toBe(!slipped);
      },
    ),
    seeded(150),
  );
});

const { machine } = given("lambda-2");
const { mark, solution } = problem(KIND, { given: { machine } });

it("holds to the author's convention, and recognises the other", () => {
  const other = problem(KIND, { given: { machine }, convention: "closure" });
  expect(codes(mark(other.solution()))).toEqual(["other-convention"]);
  expect(cellsMarked(other.mark(solution()), "wrong")).toEqual(["rows.4.accepting"]);
});

it("names a closure that was skipped before the move", () => {
  const answer = solution();
  answer.rows[2].on[0] = typed(bruteStep(machine, ["2"], "a"));
  expect(codes(mark(answer))).toEqual(["no-closure-before"]);
});

it("gives nothing for copying the given, and part marks for part of the table", () => {
  const rows = machine.states.map((state) => ({
    closure: state,
    on: machine.alphabet.map((symbol) => typed(bruteMove(machine, [state], symbol))),
    accepting: machine.accept.includes(state),
  }));
  expect(mark({ rows }).score).toBe(0);
  expect(mark({ rows: solution().rows.slice(0, 3) }).score).toBeGreaterThan(0.3);
});
