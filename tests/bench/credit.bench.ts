// Whether partial credit ranks answers as a teacher would, over the whole library. It is seeded, so
// the figures are the same on every machine. A tie counts as a failure to outrank.
import { isDeepStrictEqual } from "node:util";
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { gradeAnswer, siteContext } from "@/lib/exercises/grade";
import type { ConstructAnswer } from "@/lib/exercises/kinds/construct/form";
import type { ConstructSpec } from "@/lib/exercises/kinds/construct/spec";
import { loadProblemFolder } from "@/lib/exercises/problem-file/folder";
import { kindNamed } from "@/lib/exercises/registry";
import { seededRandom } from "@/lib/exercises/variants/random";
import { constructMakers } from "./credit/constructions";
import { tableMakers } from "./credit/tables";
import { printTable, verdict } from "./measure";

const TRIALS = 20;
const MOST_TRIES = 30;
const TARGET = 0.95;
const FURTHER = "Itself with a further slip";
const TABLES = [
  "subset-table",
  "closure",
  "epsilon-removal-table",
  "trace",
  "kleene-table",
  "distinguishing-table",
  "words",
  "claims",
];

// Develop the rules on other seeds, so that the published figures stay held out.
const random = seededRandom(Number(process.env.SEED ?? 4217));
const duels = new Map<string, { slip: number; rival: number }[]>();
let problems = 0;

for (const { kind, spec: stored } of await loadProblemFolder("problems")) {
  const isConstruct = kind === "construct";
  if (!isConstruct && !TABLES.includes(kind)) continue;
  const { generate, solve } = kindNamed(kind);
  const posed = generate(stored, 1, siteContext())?.spec ?? stored;
  // The usual cap, since a problem that is all or nothing ranks no wrong answers.
  const spec = isConstruct ? { ...(posed as ConstructSpec), cap: 0.8 } : posed;
  const solution = solve(spec, siteContext()).answer;
  const makers = isConstruct
    ? constructMakers(spec as ConstructSpec, solution as ConstructAnswer)
    : tableMakers(solution);

  const wrong = (make: () => unknown, unlike?: unknown) => {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const answer = make();
      if (isDeepStrictEqual(answer, unlike)) continue;
      const outcome = gradeAnswer({ kind, spec, answer, notation });
      if (outcome.status === "graded" && !outcome.mark.correct) return { answer, ...outcome.mark };
    }
    return undefined;
  };
  problems++;
  for (let trial = 0; trial < TRIALS; trial++) {
    const slip = wrong(() => makers.slip(solution, random), solution);
    if (!slip) continue;
    const further = () => makers.slip(slip.answer, random);
    const rivals = { "A random answer": makers.random, ...makers.tricks, [FURTHER]: further };
    for (const [name, make] of Object.entries(rivals)) {
      const rival = wrong(() => make(random), slip.answer);
      if (!rival) continue;
      duels.set(name, [...(duels.get(name) ?? []), { slip: slip.score, rival: rival.score }]);
    }
  }
}

const shown = (share: number): string => `${(100 * share).toFixed(1)}%`;
const rows = [...duels].map(([name, pairs]) => {
  const share = (count: number): number => count / pairs.length;
  const wins = share(pairs.filter(({ slip, rival }) => slip > rival).length);
  const ties = share(pairs.filter(({ slip, rival }) => slip === rival).length);
  const mean = share(pairs.reduce((sum, { rival }) => sum + rival, 0));
  return { name, pairs, wins, ties, mean };
});
console.log(`${problems} problems, ${TRIALS} one-slip answers to each.`);
printTable([
  ["One slip against", "Pairs", "Outranks", "Ties", "The rival's mean score"],
  ...rows.map(({ name, pairs, wins, ties, mean }) => [
    name,
    String(pairs.length),
    ...[wins, ties, mean].map(shown),
  ]),
]);
for (const { name, wins } of rows.filter((row) => row.name !== FURTHER)) {
  console.log(verdict(`${name}: outranked in ${shown(TARGET)}`, wins >= TARGET));
}
