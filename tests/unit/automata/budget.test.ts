import { describe, expect, it } from "vitest";
import { Budget, LimitError } from "@/lib/automata/budget";
import { compare, inclusion } from "@/lib/automata/compare";
import { determinize } from "@/lib/automata/determinize";
import { equivalentStates, minimizationSteps } from "@/lib/automata/distinguish";
import { removeEpsilon } from "@/lib/automata/epsilon-removal";
import { isomorphic } from "@/lib/automata/isomorphism";
import { minimize } from "@/lib/automata/minimize";
import { operationSteps } from "@/lib/automata/operation-steps";
import * as operations from "@/lib/automata/operations";
import { fromRegex } from "@/lib/automata/regex/from-regex";
import { accepts, run } from "@/lib/automata/run";
import { complete } from "@/lib/automata/shape";
import { listWords } from "@/lib/automata/words";
import { nthFromEnd } from "@/tests/support/families";

const nfa = nthFromEnd(5);

const WORK: Record<string, (budget: Budget) => unknown> = {
  accepts: (budget) => accepts(nfa, "0101", budget),
  run: (budget) => run(nfa, "0101", budget),
  compare: (budget) => compare(nfa, nfa, budget),
  inclusion: (budget) => inclusion(nfa, nfa, budget),
  determinize: (budget) => determinize(nfa, { budget }),
  powerSet: (budget) => determinize(nfa, { budget, powerSet: true }),
  minimize: (budget) => minimize(nfa, budget),
  minimizationSteps: (budget) => minimizationSteps(nfa, { budget }),
  equivalentStates: (budget) => equivalentStates(nfa, budget),
  removeEpsilon: (budget) => removeEpsilon(nfa, { budget }),
  complete: (budget) => complete(nfa, { budget }),
  union: (budget) => operations.union(nfa, nfa, budget),
  concatenation: (budget) => operations.concatenation(nfa, nfa, budget),
  star: (budget) => operations.star(nfa, budget),
  power: (budget) => operations.power(nfa, 3, budget),
  intersection: (budget) => operations.intersection(nfa, nfa, budget),
  difference: (budget) =>
    operationSteps({ operation: "difference", operands: [nfa, nfa] }, { budget }),
  complement: (budget) => operations.complement(nfa, budget),
  listWords: (budget) => listWords(nfa, { limit: 9, budget }),
  isomorphic: (budget) => isomorphic(nfa, nfa, budget),
};

describe("the budget", () => {
  it.each(Object.entries(WORK))("lets %s finish with its steps, and not one fewer", (_, work) => {
    const free = new Budget(Infinity);
    const result = work(free);
    expect(work(new Budget(free.spent))).toEqual(result);
    expect(() => work(new Budget(free.spent - 1))).toThrow(LimitError);
  });

  it("covers regular expressions for the 30th symbol from the end", () => {
    const left = fromRegex("(0+1)*1(0+1)^29");
    expect(compare(left, fromRegex("(1*0*)*1(1+0)^29"))).toEqual({ equal: true });
    expect(compare(fromRegex("(0+1)*0(0+1)^29"), fromRegex("(1*0*)*0(1+0)^30"))).toEqual({
      equal: false,
      witness: "0".repeat(30),
      acceptedBy: "left",
    });
  });
});
