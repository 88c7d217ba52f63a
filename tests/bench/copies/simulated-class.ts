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

const COPIERS = 0.05;
const WRONG_ATTEMPTS = { 0: 40, 1: 28, 2: 17, 3: 10, 4: 5 };
const COMMON_SLIPS = { count: 10, share: 0.6 };

/** The last students of the class are the copiers. `planted` pairs each with their source. */
export async function simulatedClass([file, habits], size, seed) {
  const {
    kind,
    spec: template,
    statement,
  } = readProblem(readFileSync(`problems/${file}.yaml`)).problem;
  const { generate, solve } = kindNamed(kind);
  const random = seededRandom(seed);
  const anySlip = () => times(3, () => random.below(1000));
  const commonSlips = times(COMMON_SLIPS.count, anySlip);
  const models = new Map();

  function setProblem() {
    const { spec, parameters } = generate(template, random.below(2 ** 31), siteContext()) ?? {
      spec: template,
    };
    const key = JSON.stringify(spec);
    if (!models.has(key)) models.set(key, solve(spec, siteContext()).answer);
    return { posed: { kind, spec, statement, notation, parameters }, model: models.get(key) };
  }

  // The score matters only with variants. Elsewhere a slip is taken to be wrong, which saves grading.
  function sent(posed, answer, score) {
    if (!posed.parameters) return { ...posed, answer, score: habits.slip ? score : null };
    return { ...posed, answer, score: gradeAnswer({ ...posed, answer }).mark?.score ?? 0 };
  }

  async function honestStudent() {
    const { posed, model } = setProblem();
    const { answer, byHand } = await habits.honest(model, random);
    const wrong = times(habits.slip ? Number(byShare(random, WRONG_ATTEMPTS)) : 0, () => {
      const slip = chance(random, COMMON_SLIPS.share) ? popular(random, commonSlips) : anySlip();
      const once = habits.slip(answer, slip);
      return sent(posed, chance(random, 0.25) ? habits.slip(once, anySlip()) : once, 0.5);
    });
    const givesUp = wrong.length > 0 && chance(random, 0.15);
    return { byHand, attempts: givesUp ? wrong : [...wrong, sent(posed, answer, 1)] };
  }

  const honest = [];
  while (honest.length < size * (1 - COPIERS)) honest.push(await honestStudent());
  const students = honest.map(({ attempts }) => attempts);
  const sources = random.shuffled([...honest.keys()]).slice(0, size - honest.length);
  const planted = sources.map((source) => {
    const { attempts, byHand } = honest[source];
    const [{ posed }, disguise] = [setProblem(), habits.disguise(random)];
    // Half take the last answer, and half sit beside the source and follow every attempt.
    const taken = chance(random, 0.5) ? attempts.slice(-1) : attempts;
    students.push(taken.map(({ answer, score }) => sent(posed, disguise(answer), score)));
    return { source, copier: students.length - 1, byHand };
  });
  return { students, planted };
}
