// How the time to compare an assignment grows with the class, without the database.
import { compareAssignment } from "@/tests/support/copies";
import { CLASS } from "./copies/findings";
import { PROBLEMS, simulatedAssignment } from "./copies/simulated-class";
import { cpuMs, printTable, showMs, verdict } from "./measure";

async function timeOf(size: number, seed: number): Promise<number> {
  const problems = [PROBLEMS.DFA, PROBLEMS.Expression, PROBLEMS.Proof];
  const { classes } = await simulatedAssignment(problems, 2, size, seed);
  globalThis.gc?.();
  const start = cpuMs();
  await compareAssignment(classes);
  return cpuMs() - start;
}

// The first run warms the code up.
await timeOf(CLASS, 1100);
const [small, large] = [await timeOf(CLASS, 1101), await timeOf(10 * CLASS, 1102)];
const ratio = large / small;
printTable([
  ["300 students", "3,000 students", "ratio", ""],
  [showMs(small), showMs(large), ratio.toFixed(1), verdict("under 30", ratio < 30)],
]);
