// On one problem at a time: how many planted copies are found, and how many honest pairs are shown.
// The weights were tuned on the seeds 1 to 16. The published figures are from the default seeds.
import { compareStudents } from "@/tests/support/copies";
import { CLASS, found, HOW_DRAWN, SEEDS, type Copy } from "./copies/findings";
import { PROBLEMS, simulatedClass } from "./copies/simulated-class";
import { printTable, verdict } from "./measure";

const share = (some: Copy[]): string => `${found(some)} of ${some.length}`;

const rows = [];
const all: Copy[] = [];
const honestPairs = [];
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
  rows.push([name, share(copies), honest.toFixed(1)]);
  all.push(...copies);
  honestPairs.push(honest);
}
printTable([["Problem", "Copies found", "Honest pairs a class"], ...rows]);
printTable([
  ["Machines", "Found", "With a wrong answer", "Right only", "Right only, one state dragged"],
  ...Object.entries(HOW_DRAWN).map(([name, styles]) => {
    const some = all.filter(({ style }) => styles.includes(style));
    const right = some.filter(({ hasWrong }) => !hasWrong);
    return [
      name,
      share(some),
      share(some.filter(({ hasWrong }) => hasWrong)),
      share(right.filter(({ drags }) => !drags)),
      share(right.filter(({ drags }) => drags)),
    ];
  }),
]);
console.log(verdict(`${share(all)} found, against 90%`, found(all) >= 0.9 * all.length));
console.log(verdict("Under one honest pair for each problem", Math.max(...honestPairs) < 1));
