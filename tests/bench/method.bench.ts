// The CPU time of grading one table of each of the library's method problems, with all its feedback.
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { gradeAnswer, gradeIfQuick, siteContext } from "@/lib/exercises/grade";
import { loadProblemFolder } from "@/lib/exercises/problem-file/folder";
import { kindNamed } from "@/lib/exercises/registry";
import { seededRandom } from "@/lib/exercises/variants/random";
import { METHOD_KINDS, withEntries } from "../support/method-answers";
import { cpuMs, printTable, showMs, verdict } from "./measure";

const ANSWERS_EACH = 60;
const TARGET_MS = 20;

/** Solutions in which about one entry in five is swapped for another of the same answer. */
function answersTo(name: string, template: unknown) {
  const kind = kindNamed(name);
  return Array.from({ length: ANSWERS_EACH }, (_, seed) => {
    const random = seededRandom(seed);
    const spec = kind.generate(template, seed, siteContext())?.spec ?? template;
    const { answer: right } = kind.solve(spec, siteContext());
    const entries: string[] = [];
    withEntries(right, (text) => entries.push(text));
    const answer = withEntries(right, (text) => (random.below(5) ? text : random.pick(entries)));
    return { kind: name, spec, answer, notation };
  }).filter((task) => gradeAnswer(task).status === "graded");
}

const problems = await loadProblemFolder("problems");
const results = METHOD_KINDS.map((name) => {
  const tasks = problems.flatMap(({ kind, spec }) => (kind === name ? answersTo(kind, spec) : []));
  const times = tasks.map((task) => {
    const start = cpuMs();
    gradeAnswer(task);
    return cpuMs() - start;
  });
  times.sort((a, b) => a - b);
  const [median, high] = [0.5, 0.95].map((share) => times[Math.ceil(share * times.length) - 1]!);
  return { name, tasks, median: median!, high: high! };
});
printTable([
  ["Kind", "Answers", "Median", "95th percentile", "Not quick"],
  ...results.map(({ name, tasks, median, high }) => [
    name,
    String(tasks.length),
    showMs(median),
    showMs(high),
    String(tasks.filter((task) => !gradeIfQuick(task)).length),
  ]),
]);
const met = results.every(({ high }) => high < TARGET_MS);
console.log(verdict(`95th percentile under ${TARGET_MS} ms for each kind`, met));
