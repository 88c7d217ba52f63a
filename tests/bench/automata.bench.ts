import assert from "node:assert/strict";
import { compare, determinize, minimize } from "@/lib/index";
import { nthFromEnd, nthFromEndDfa } from "@/tests/support/families";
import { printTable, race, showMs, verdict } from "./measure";
import { refaAccepts, refaDeterminize, refaEqual, refaMinimize } from "./refa";
import { asParsed, classroomPairs, type Pair, randomDfa } from "./workloads";

function row(work: string, ours: () => unknown, theirs: () => unknown, target?: number): string[] {
  const [mine, refa] = race([ours, theirs]) as [number, number];
  const ratio = refa / mine;
  const outcome = target ? verdict(`${target}×`, ratio >= target) : "";
  return [work, showMs(mine), showMs(refa), `${ratio.toFixed(1)}×`, outcome];
}

function comparing(work: string, workload: Pair[], target?: number): string[] {
  const pairs = asParsed(workload);
  for (const { left, right } of pairs) {
    const result = compare(left, right);
    assert.equal(result.equal, refaEqual(left, right));
    if (result.equal) continue;
    assert.equal(refaAccepts(left, result.witness), result.acceptedBy === "left");
    assert.equal(refaAccepts(right, result.witness), result.acceptedBy === "right");
  }
  return row(
    work,
    () => pairs.map(({ left, right }) => compare(left, right)),
    () => pairs.map(({ left, right }) => refaEqual(left, right)),
    target,
  );
}

function blowUp(n: number, target?: number): string[] {
  const pair = { left: nthFromEnd(n), right: nthFromEndDfa(n) };
  return comparing(`${n}th symbol from the end, NFA against DFA`, [pair], target);
}

function minimizing(size: number, target?: number): string[] {
  const dfa = asParsed(randomDfa(size));
  // This machine has no dead state, which refa would leave out.
  assert.equal(minimize(dfa).states.length, refaMinimize(dfa).countNodes());
  const work = `Minimising ${size.toLocaleString("en-US")} states`;
  return row(
    work,
    () => minimize(dfa),
    () => refaMinimize(dfa),
    target,
  );
}

function determinizing(n: number): string[] {
  const nfa = asParsed(nthFromEnd(n));
  assert.equal(determinize(nfa).states.length, refaDeterminize(nfa).countNodes());
  return row(
    `Determinising the ${n}th symbol from the end`,
    () => determinize(nfa),
    () => refaDeterminize(nfa),
  );
}

printTable([
  ["Work", "Statecraft", "refa", "Ratio", "Target"],
  comparing("1,000 classroom pairs", classroomPairs(1000), 5),
  blowUp(10),
  blowUp(14, 25),
  minimizing(1000),
  minimizing(100_000, 4),
  determinizing(16),
]);
