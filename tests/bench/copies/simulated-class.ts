import { readFileSync } from "node:fs";
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { PUSHDOWN } from "@/lib/drawing/pushdown";
import { FINITE } from "@/lib/drawing/sort";
import { TURING } from "@/lib/drawing/turing-sort";
import { gradeAnswer, siteContext } from "@/lib/exercises/grade";
import { readProblem } from "@/lib/exercises/problem-file/read";
import { kindNamed } from "@/lib/exercises/registry";
import { seededRandom } from "@/lib/exercises/variants/random";
import { byShare, chance, popular, times } from "./chance";
import { drawer } from "./drawers";
import { expressionWriter, grammarWriter, proofWriter, tableWriter } from "./writers";

export const PROBLEMS = {
  DFA: ["01-dfas/75-even-length-no-bb", drawer(FINITE)],
  "DFA, 16 variants": ["01-dfas/45-contains-a-word", drawer(FINITE)],
  NFA: ["02-nfas-and-subsets/16-nfa-ends-with-abb-or-baa", drawer(FINITE)],
  "Pushdown automaton": ["10-pushdown-automata/09-pda-two-for-one", drawer(PUSHDOWN)],
  "Turing machine": ["12-turing-machines/24-tm-anbn", drawer(TURING)],
  Expression: ["04-regular-expressions/40-regex-even-as", expressionWriter],
  Grammar: ["09-context-free-grammars/36-cfg-sum", grammarWriter],
  Table: ["02-nfas-and-subsets/68-table-with-a-trap", tableWriter],
  "Table, own variant": ["02-nfas-and-subsets/60-table-of-an-nfa", tableWriter],
  Proof: ["08-non-regular-languages/60-equal-counts-proof", proofWriter],
};

export const COPIERS = 0.05;
const WRONG_ATTEMPTS = { 0: 40, 1: 28, 2: 17, 3: 10, 4: 5 };
const COMMON_SLIPS = { count: 10, share: 0.6 };

/** Makes honest students and copiers for one problem. */
export function classroom([file, habits], random, { layOut, hasOneVariant = false } = {}) {
  const {
    kind,
    spec: template,
    statement,
  } = readProblem(readFileSync(`problems/${file}.yaml`)).problem;
  const { generate, solve } = kindNamed(kind);
  const anySlip = () => times(3, () => random.below(1000));
  const commonSlips = times(COMMON_SLIPS.count, anySlip);
  const models = new Map();

  function newProblem() {
    const { spec, parameters } = generate(template, random.below(2 ** 31), siteContext()) ?? {
      spec: template,
    };
    const key = JSON.stringify(spec);
    if (!models.has(key)) models.set(key, solve(spec, siteContext()).answer);
    return { posed: { kind, spec, statement, notation, parameters }, model: models.get(key) };
  }
  const only = hasOneVariant && newProblem();
  const setProblem = () => only || newProblem();

  // The score matters only with variants. Elsewhere a slip is taken to be wrong, which saves grading.
  function sent(posed, answer, score) {
    if (!posed.parameters || only) return { ...posed, answer, score: habits.slip ? score : null };
    return { ...posed, answer, score: gradeAnswer({ ...posed, answer }).mark?.score ?? 0 };
  }

  return {
    /** `habit` decides what a student does alike on every problem. */
    async honest(habit = random) {
      const { posed, model } = setProblem();
      const { answer, style } = await habits.honest(model, random, habit, layOut);
      const wrong = times(habits.slip ? Number(byShare(random, WRONG_ATTEMPTS)) : 0, () => {
        const slip = chance(random, COMMON_SLIPS.share) ? popular(random, commonSlips) : anySlip();
        const once = habits.slip(answer, slip);
        return sent(posed, chance(random, 0.25) ? habits.slip(once, anySlip()) : once, 0.5);
      });
      const givesUp = wrong.length > 0 && chance(random, 0.15);
      return { style, attempts: givesUp ? wrong : [...wrong, sent(posed, answer, 1)] };
    },
    copyOf({ attempts, style }) {
      const [{ posed }, disguise] = [setProblem(), habits.disguise(random)];
      // Half take the last answer, and half sit beside the source and follow every attempt.
      const taken = chance(random, 0.5) ? attempts.slice(-1) : attempts;
      const copied = taken.map(({ answer, score }) => sent(posed, disguise(answer), score));
      return { attempts: copied, facts: factsOf(taken, style, disguise.drags) };
    },
  };
}

/** What a copy has to show. */
export function factsOf(taken, style, drags) {
  return { style, drags, hasWrong: taken.some(({ score }) => score !== null && score < 1) };
}

/** The last students of the class are the copiers. `planted` pairs each with their source. */
export async function simulatedClass(problem, size, seed) {
  const random = seededRandom(seed);
  const room = classroom(problem, random);
  const honest = [];
  while (honest.length < size * (1 - COPIERS)) honest.push(await room.honest());
  const students = honest.map(({ attempts }) => attempts);
  const sources = random.shuffled([...honest.keys()]).slice(0, size - honest.length);
  const planted = sources.map((source) => {
    const { attempts, facts } = room.copyOf(honest[source]);
    return { source, copier: students.push(attempts) - 1, ...facts };
  });
  return { students, planted };
}

/**
 * Each copier has one source, copies so many of the problems, and works the rest alone.
 * Everybody keeps one manner of drawing, naming and typing throughout.
 */
export async function simulatedAssignment(problems, copied, size, seed) {
  const random = seededRandom(seed);
  const habits = times(size, () => random.below(2 ** 31));
  const honest = size * (1 - COPIERS);
  const sources = random.shuffled(times(honest, (at) => at)).slice(0, size - honest);
  const planted = sources.map((source, at) => ({
    source,
    copier: honest + at,
    problems: random.shuffled([...problems.keys()]).slice(0, copied),
  }));
  const classes = [];
  for (const problem of problems) {
    const room = classroom(problem, random);
    const students = [];
    for (const [student, habit] of habits.entries()) {
      const copy = planted[student - honest];
      students.push(
        copy?.problems.includes(classes.length)
          ? room.copyOf(students[copy.source])
          : await room.honest(seededRandom(habit)),
      );
    }
    classes.push(students.map(({ attempts }) => attempts));
  }
  return { classes, planted };
}
