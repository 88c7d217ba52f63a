// What the default budget covers, and what it costs to run out of it. Each case has a fresh process.
import { Budget, LimitError } from "@/lib/automata/budget";
import { compare } from "@/lib/automata/compare";
import { determinize } from "@/lib/automata/determinize";
import type { Machine } from "@/lib/automata/machine";
import { minimize } from "@/lib/automata/minimize";
import { intersection, union } from "@/lib/automata/operations";
import { fromRegex } from "@/lib/automata/regex/from-regex";
import { binaryDfa, nthFromEnd, nthFromEndDfa, renamed } from "@/tests/support/families";
import { cpuMs, isolated, printTable, showMs, verdict } from "./measure";
import { asParsed, randomDfa } from "./workloads";

interface Case {
  readonly input: () => Machine[];
  readonly work: (machines: Machine[], budget: Budget) => string;
  readonly expected: string;
  readonly megabytes: number;
}

const comparing: Case["work"] = ([left, right], budget) =>
  compare(left!, right!, budget).equal ? "equal" : "different";
const size = (machine: Machine) => `${machine.states.length} states`;
const equal = (input: Case["input"]): Case => ({
  input,
  work: comparing,
  expected: "equal",
  megabytes: 500,
});
const hopeless = (input: Case["input"], work: Case["work"]): Case => ({
  input,
  work,
  expected: "limit",
  megabytes: 750,
});

const cycle = (length: number) =>
  binaryDfa(
    length,
    () => true,
    (i) => (i + 1) % length,
  );
/** No subset includes another of its depth, so antichains cannot prune. */
const eitherSymbol = (n: number) => union(nthFromEnd(n, "0"), nthFromEnd(n, "1"));

const CASES: Record<string, Case> = {
  "18th symbol from the end, NFA against DFA": equal(() => [nthFromEnd(18), nthFromEndDfa(18)]),
  "30th, NFA against a renamed copy": equal(() => [nthFromEnd(30), renamed(nthFromEnd(30))]),
  "30th, regex against regex": equal(() => [
    fromRegex("(0+1)*1(0+1)^29"),
    fromRegex("(1*0*)*1(1+0)^29"),
  ]),
  "Minimising 100,000 states": {
    input: () => [randomDfa(100_000)],
    work: ([dfa], budget) => size(minimize(dfa!, budget)),
    expected: "79649 states",
    megabytes: 500,
  },
  "Comparing NFAs that defeat both searches": hopeless(
    () => [eitherSymbol(40), renamed(eitherSymbol(40))],
    comparing,
  ),
  "Comparing cycles of 20,011 and 20,021 states": hopeless(
    () => [cycle(20_011), cycle(20_021)],
    comparing,
  ),
  "Determinising the 40th from the end": hopeless(
    () => [nthFromEnd(40)],
    ([nfa], budget) => size(determinize(nfa!, { budget })),
  ),
  "Minimising the 40th from the end": hopeless(
    () => [nthFromEnd(40)],
    ([nfa], budget) => size(minimize(nfa!, budget)),
  ),
  "Intersecting cycles of 2,011 and 2,021 states": hopeless(
    () => [cycle(2011), cycle(2021)],
    ([a, b], budget) => size(intersection(a!, b!, budget)),
  ),
};

function attempt({ input, work }: Case) {
  const machines = asParsed(input());
  const budget = new Budget();
  const start = cpuMs();
  let outcome = "limit";
  try {
    outcome = work(machines, budget);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  return { outcome, steps: budget.spent, ms: cpuMs() - start };
}

const tasks = Object.entries(CASES).map(([name, one]) => [name, () => attempt(one)] as const);
printTable([
  ["Work", "Outcome", "Steps", "CPU", "Peak memory", "Target"],
  ...isolated(Object.fromEntries(tasks)).map(({ name, result, megabytes }) => {
    const { expected, megabytes: most } = CASES[name]!;
    return [
      name,
      result.outcome,
      `${(result.steps / 1e6).toFixed(1)} M`,
      showMs(result.ms),
      `${megabytes.toFixed(0)} MB`,
      verdict(`${expected} in ${most} MB`, result.outcome === expected && megabytes < most),
    ];
  }),
]);
