// Over a whole assignment: how many copiers are listed with their source, and how many honest pairs.
import { compareAssignment } from "@/tests/support/copies";
import { CLASS, SEEDS as ALL_SEEDS } from "./copies/findings";
import { PROBLEMS, simulatedAssignment } from "./copies/simulated-class";
import { printTable, verdict } from "./measure";

const SEEDS = ALL_SEEDS.slice(0, 3);
const named = (...names) => names.map((name) => PROBLEMS[name]);
const SIX = named("DFA", "NFA", "Pushdown automaton", "Turing machine", "Expression", "Grammar");
const ASSIGNMENTS = [
  ["All ten problems", Object.values(PROBLEMS), 5],
  ["Four machines, expression, grammar", SIX, 6],
  ["Four machines, expression, grammar", SIX, 3],
  ["The four shortest", named("Pushdown automaton", "Expression", "Grammar", "Table"), 4],
];

const rows = [];
for (const [name, problems, copied] of ASSIGNMENTS) {
  const count = { copiers: 0, found: 0, answers: 0, honest: 0 };
  for (const seed of SEEDS) {
    const { classes, planted } = await simulatedAssignment(problems, copied, CLASS, seed);
    const lists = await compareAssignment(classes);
    const listed = planted.map(
      ({ source, copier, problems: own }) =>
        own.filter((at) =>
          lists[at].some(({ students }) => students.includes(source) && students.includes(copier)),
        ).length,
    );
    const answers = listed.reduce((sum, each) => sum + each);
    count.copiers += planted.length;
    count.found += listed.filter(Boolean).length;
    count.answers += answers;
    // A copier and their source count too, on a problem that the copier worked alone.
    count.honest += (lists.flat().length - answers) / (SEEDS.length * problems.length);
  }
  const { copiers, found, answers, honest } = count;
  rows.push([
    name,
    `${copied} of ${problems.length}`,
    `${found} of ${copiers}`,
    `${answers} of ${copiers * copied}`,
    honest.toFixed(1),
    verdict("90% of copiers, under one honest pair", found >= 0.9 * copiers && honest < 1),
  ]);
}
printTable([
  ["Assignment", "Copied", "Copiers found", "Their copies listed", "Honest pairs a problem", ""],
  ...rows,
]);
