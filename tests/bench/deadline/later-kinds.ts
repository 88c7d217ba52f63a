// Built-in problems from later in the course, each with its solution and that with a few slips.
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { siteContext } from "@/lib/exercises/grade";
import { loadProblemFolder } from "@/lib/exercises/problem-file/folder";
import { readAnswer } from "@/lib/exercises/read-answer";
import { kindNamed } from "@/lib/exercises/registry";
import { seededRandom } from "@/lib/exercises/variants/random";
import { mutantOf } from "../../support/turing";
import { mistyped, SLIPS } from "../classroom";

const misdrawnTuring = ({ machine }, random) => ({ machine: mutantOf(machine, random) });

const mistypedGrammar = ({ grammar }, random) => ({ grammar: mistyped(grammar, random) });

function misdrawnPushdown({ machine }, random) {
  const { states, transitions } = machine;
  const at = random.below(transitions.length);
  const move = transitions[at];
  const { pop, push } = random.pick(transitions);
  const instead = random.pick([
    transitions.length > 1 ? [] : [move],
    [{ ...move, to: random.pick(states) }],
    [{ ...move, push }],
    [move, { ...move, pop }],
  ]);
  return { machine: { ...machine, transitions: transitions.toSpliced(at, 1, ...instead) } };
}

/** How an answer to each problem goes wrong. */
const SLIP_IN = {
  "cfg-brackets": mistypedGrammar,
  "cfg-equal-counts": mistypedGrammar,
  "pda-anbn": misdrawnPushdown,
  "pda-even-mirror": misdrawnPushdown,
  "tm-anbn": misdrawnTuring,
  "tm-palindromes": misdrawnTuring,
};

function answersTo({ kind: name, spec, slug }, count) {
  const random = seededRandom(1936);
  const kind = kindNamed(name);
  const view = kind.view(spec, notation);
  const solution = kind.solve(spec, siteContext()).answer;
  return Array.from({ length: count }, (_, index) => {
    let answer = solution;
    for (let left = SLIPS[index % SLIPS.length]; left > 0;) {
      const next = SLIP_IN[slug](answer, random);
      if (readAnswer(kind, view, next, notation).ok) [answer, left] = [next, left - 1];
    }
    return answer;
  });
}

export async function laterProblems(answersEach) {
  const library = await loadProblemFolder("problems");
  return Object.keys(SLIP_IN).map((slug) => {
    const problem = library.find((one) => one.slug === slug);
    const { title, statement, kind, spec } = problem;
    return {
      problem: { title, statement, kind, spec, points: 10 },
      answers: answersTo(problem, answersEach),
    };
  });
}
