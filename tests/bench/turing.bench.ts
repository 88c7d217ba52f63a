// The speed of the simulator and of grading, and how many wrong machines grading catches.
import { Budget } from "@/lib/automata/budget";
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { gradeAnswer, gradeIfQuick } from "@/lib/exercises/grade";
import { Tester } from "@/lib/exercises/kinds/turing/faults";
import { posed, type TuringSpec } from "@/lib/exercises/kinds/turing/spec";
import { makeSuite } from "@/lib/exercises/kinds/turing/suite";
import { loadProblemFolder } from "@/lib/exercises/problem-file/folder";
import { seededRandom } from "@/lib/exercises/variants/random";
import { turingDefects } from "@/lib/turing/defects";
import { Engine } from "@/lib/turing/engine";
import { tapeCount, type TuringMachine } from "@/lib/turing/machine";
import { runWord } from "@/lib/turing/run";
import { ANBN, mutantOf, turing } from "../support/turing";
import { cpuMs, printTable, race, showMs, verdict } from "./measure";

const MUTANTS_EACH = 60;
/** All the problems take several minutes. With EVERY=6, only every sixth is measured. */
const EVERY = Number(process.env.EVERY ?? 1);
const EFFORT = 100;
const TARGETS = { stepsPerSecond: 20e6, gradingMs: 100, caught: 0.995 };
const endless = () => new Budget(Infinity);

const SWEEPER = turing(`alphabet: a; start: p; p -> p: a,_,_,_,_ -> a,_,_,_,_, R,R,R,R,R
  p -> q: _,_,_,_,_ -> a,_,_,_,_, L,L,L,L,L; q -> q: a,_,_,_,_ -> a,_,_,_,_, L,L,L,L,L
  q -> p: _,_,_,_,_ -> _,_,_,_,_, R,R,R,R,R`);
const runs = [
  { name: "One tape", engine: new Engine(ANBN), word: "a".repeat(700) + "b".repeat(700) },
  { name: "Five tapes", engine: new Engine(SWEEPER), word: "a" },
];
const speeds = race(
  runs.map(
    ({ engine, word }) =>
      () =>
        runWord(engine, word, 1_000_000, endless()),
  ),
  3,
).map((ms, i) => (1000 * runs[i]!.engine.steps) / ms);
printTable([
  ["Simulator", "Million steps a second"],
  ...runs.map(({ name }, i) => [name, (speeds[i]! / 1e6).toFixed(0)]),
]);
console.log(verdict("20 million steps a second on one tape", speeds[0]! >= TARGETS.stepsPerSecond));

function mutantsOf(key: TuringMachine, seed: number): TuringMachine[] {
  const random = seededRandom(seed);
  const found = new Map<string, TuringMachine>();
  for (let tries = 0; found.size < MUTANTS_EACH && tries < 20 * MUTANTS_EACH; tries++) {
    const mutant = mutantOf(key, random);
    if (turingDefects(mutant).length === 0) found.set(JSON.stringify(mutant), mutant);
  }
  return [...found.values()];
}

const times = { first: [] as number[], right: [] as number[], all: [] as number[] };
const tally = { mutants: 0, caught: 0, missed: 0, slow: 0, words: 0, moreWords: 0 };
const problems = (await loadProblemFolder("problems"))
  .filter(({ kind }) => kind === "turing")
  .filter((_, index) => (index + 1) % EVERY === 0);
for (const [seed, problem] of problems.entries()) {
  const given = problem.spec as TuringSpec;
  const keys = [given.key, given.secondKey!].flatMap((key) =>
    "turing" in key ? [posed(key.turing, given)] : [],
  );
  const spec = { ...given, given: undefined, tapes: Math.max(...keys.map(tapeCount)) };
  const grade = (machine: TuringMachine, ...lists: number[][]): boolean => {
    const task = { kind: "turing", spec, answer: { machine }, notation };
    const start = cpuMs();
    const outcome = gradeAnswer(task);
    for (const list of lists) list.push(cpuMs() - start);
    if (outcome.status !== "graded") throw new Error(`${problem.slug}: ${outcome.status}`);
    if (lists.includes(times.all) && !gradeIfQuick(task)) tally.slow++;
    return outcome.mark.correct;
  };
  grade(keys[0]!, times.first);
  for (const key of keys) grade(key, times.right, times.all);
  const mutants = keys.flatMap((key) => mutantsOf(key, seed));
  const passed = mutants.filter((mutant) => grade(mutant, times.all));

  // Other seeds, and words twice as long, with the steps that those need.
  const wider = { ...spec, longest: 2 * spec.longest, stepLimit: 8 * spec.stepLimit };
  const { cases } = makeSuite(wider, endless(), EFFORT, 1);
  const missed = passed.flatMap(
    (mutant) => new Tester(mutant, wider).firstFailure(cases, endless()) ?? [],
  );
  for (const { word } of missed) console.log(`Missed in ${problem.slug}: ${word}`);
  console.log(`${problem.slug}: ${mutants.length - passed.length} caught, ${missed.length} missed`);
  tally.mutants += mutants.length;
  tally.caught += mutants.length - passed.length;
  tally.missed += missed.length;
  tally.words += makeSuite(spec, endless()).cases.length;
  tally.moreWords += cases.length;
}

const quantile = (list: number[], share: number): number =>
  list.toSorted((a, b) => a - b)[Math.ceil(share * list.length) - 1]!;
const rows = {
  "Keys and mutants": times.all,
  "Keys alone": times.right,
  "The first answer to a problem": times.first,
};
printTable([
  ["Grading", "Answers", "Median", "95th percentile"],
  ...Object.entries(rows).map(([name, list]) => [
    name,
    String(list.length),
    ...[0.5, 0.95].map((share) => showMs(quantile(list, share))),
  ]),
]);
console.log(`${tally.slow} of them are not quick, and go to the slow threads.`);
console.log(verdict("95th percentile under 100 ms", quantile(times.all, 0.95) < TARGETS.gradingMs));

const { mutants, caught, missed, words, moreWords } = tally;
const share = caught / (caught + missed);
console.log(
  `${mutants} mutants of the keys of ${problems.length} problems. Grading tries ${words} words, and the larger search ${moreWords}.`,
);
console.log(
  `${caught + missed} are refuted, and grading catches ${caught}: ${(100 * share).toFixed(2)}%.`,
);
console.log(verdict("99.5% caught", share >= TARGETS.caught));
