// How many planted copies are found, how many honest pairs are shown, and how the time grows.
// The weights were tuned with COPIES_SEEDS=1,2. The published figures are from the default seeds.
import { compareStudents } from "@/tests/support/copies";
import { PROBLEMS, simulatedClass } from "./copies/simulated-class";
import { cpuMs, printTable, showMs, verdict } from "./measure";

const SEEDS = (process.env.COPIES_SEEDS ?? "101,102,103").split(",").map(Number);
const CLASS = 300;

const rows = [];
const all = { found: 0, planted: 0, worst: 0 };
for (const [name, problem] of Object.entries(PROBLEMS)) {
  const copies = [];
  let honest = 0;
  for (const seed of SEEDS) {
    const { students, planted } = await simulatedClass(problem, CLASS, seed);
    const shown = (await compareStudents(students)).map((pair) => pair.students);
    const isShown = ({ source, copier }) =>
      shown.some((pair) => pair.includes(source) && pair.includes(copier));
    copies.push(...planted.map((copy) => ({ ...copy, found: isShown(copy) })));
    honest += (shown.length - planted.filter(isShown).length) / SEEDS.length;
  }
  const found = (some) => some.filter((copy) => copy.found).length;
  const share = (some) => (some.length > 0 ? `${found(some)} of ${some.length}` : "");
  rows.push([name, share(copies), share(copies.filter(({ byHand }) => byHand)), honest.toFixed(1)]);
  all.found += found(copies);
  all.planted += copies.length;
  all.worst = Math.max(all.worst, honest);
}
printTable([
  ["Problem", "Copies found", "Of those drawn by hand", "Honest pairs a class"],
  ...rows,
]);
console.log(
  verdict(`${all.found} of ${all.planted} found, against 90%`, all.found >= 0.9 * all.planted),
);
console.log(verdict("Under one honest pair for each problem", all.worst < 1));

async function timeOf(problem, size) {
  const { students } = await simulatedClass(problem, size, SEEDS[0] + 1000);
  globalThis.gc?.();
  const start = cpuMs();
  await compareStudents(students);
  return cpuMs() - start;
}

if (!process.env.COPIES_SEEDS) {
  const times = [];
  for (const name of ["DFA", "Proof"]) {
    const [small, large] = [
      await timeOf(PROBLEMS[name], CLASS),
      await timeOf(PROBLEMS[name], 10 * CLASS),
    ];
    const ratio = large / small;
    times.push([
      name,
      showMs(small),
      showMs(large),
      ratio.toFixed(1),
      verdict("under 30", ratio < 30),
    ]);
  }
  printTable([["", "300 students", "3,000 students", "ratio", ""], ...times]);
}
