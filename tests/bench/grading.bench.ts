// The CPU time of grading one answer to a construct problem, with all its feedback.
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { gradeAnswer, gradeIfQuick, type GradingTask } from "@/lib/exercises/grade";
import { binaryDfa, nthFromEnd, nthFromEndDfa } from "../support/families";
import { answersTo, PROBLEMS } from "./classroom";
import { cpuMs, printTable, showMs, verdict } from "./measure";

const ANSWERS_EACH = 300;
const TARGET_MS = 20;

function timed(work: () => unknown): number {
  const start = cpuMs();
  work();
  return cpuMs() - start;
}

function quantile(times: readonly number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1]!;
}

const groups = Object.entries(PROBLEMS).map(([name, problems]) => ({
  name,
  tasks: answersTo(problems, ANSWERS_EACH),
}));
for (const { tasks } of groups) tasks.slice(0, 60).forEach(gradeAnswer);
const results = groups.map(({ name, tasks }) => ({
  name,
  times: tasks.map((task) => timed(() => gradeAnswer(task))),
  slow: tasks.filter((task) => !gradeIfQuick(task)).length,
}));
const times = results.flatMap((result) => result.times);
const all = { name: "All", times, slow: results.reduce((sum, { slow }) => sum + slow, 0) };
printTable([
  ["Problem", "Answers", "Median", "95th percentile", "Most", "Not quick"],
  ...[...results, all].map(({ name, times, slow }) => [
    name,
    String(times.length),
    ...[0.5, 0.95, 1].map((share) => showMs(quantile(times, share))),
    String(slow),
  ]),
]);
const met = results.every((result) => quantile(result.times, 0.95) < TARGET_MS);
console.log(verdict(`95th percentile under ${TARGET_MS} ms for every preset`, met));

function task(type: string, n: number, answer: unknown): GradingTask {
  const spec = { preset: "describe", answer: type, key: { machine: nthFromEnd(n) } };
  return { kind: "construct", spec, answer, notation: DEFAULT_NOTATION };
}

const large = nthFromEndDfa(8);
const scrambled = binaryDfa(
  2000,
  (q) => q % 3 === 0,
  (q, a) => (7 * q + 13 * a + (q >> 3)) % 2000,
);
const HARD = {
  "One slip, 256-state key": task("dfa", 8, {
    machine: { ...large, accept: large.accept.slice(1) },
  }),
  "2,000 states, 256-state key": task("dfa", 8, { machine: scrambled }),
  "NFA with 2^30 subsets": task("nfa", 4, { machine: nthFromEnd(30) }),
  "Regex with 2^200 subsets": task("regex", 4, { regex: "Σ*1Σ^199" }),
};
console.log();
printTable([
  ["Hard answer", "Outcome", "CPU", "Until gradeIfQuick gives up"],
  ...Object.entries(HARD).map(([name, hard]) => [
    name,
    gradeAnswer(hard).status,
    showMs(timed(() => gradeAnswer(hard))),
    showMs(timed(() => gradeIfQuick(hard))),
  ]),
]);
