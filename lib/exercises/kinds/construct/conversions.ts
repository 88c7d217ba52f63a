// The working of the presets that follow an algorithm.
import { determinize, subsetTable } from "../../../automata/determinize";
import { minimizationSteps } from "../../../automata/distinguish";
import { epsilonRemovalTable, removeEpsilon } from "../../../automata/epsilon-removal";
import { EPSILON, type Machine } from "../../../automata/machine";
import { showSet } from "../../../automata/notation";
import { eliminationSteps, type Gnfa } from "../../../automata/regex/elimination";
import { printRegex } from "../../../automata/regex/print";
import type { Regex } from "../../../automata/regex/syntax";
import { thompsonSteps } from "../../../automata/regex/thompson";
import type { Context, Solution, SolutionStep } from "../../contract";
import { closureRule, ELIMINATION, EPSILON_REMOVAL } from "../../worksheet/phrases";
import { REFINEMENT, SUBSETS, THOMPSON } from "../../worksheet/phrases";
import { marked, pictured, tabled } from "../../steps";
import { quote } from "../../../text/wording";
import type { ConstructAnswer } from "./shapes";

export type Working = Solution<ConstructAnswer>;

export const MOST_STEPS = 12;

export function bySubsets(nfa: Machine, context: Context): Working {
  const { notation } = context;
  const silent = nfa.transitions.some(([, symbol]) => symbol === EPSILON);
  const isLinz = silent && notation.book === "linz";
  const source = isLinz ? removeEpsilon(nfa, context) : nfa;
  const { alphabet, rows } = subsetTable(source, context);
  const start = rows.find((row) => row.start)!.name;
  const machine = determinize(source, context);
  const steps = [
    ...(silent ? [closures(nfa, context)] : []),
    tabled(
      isLinz ? SUBSETS.linz(start, notation) : SUBSETS.rule(start, silent, notation),
      ["Set", ...alphabet],
      rows.map((row) => [
        marked(row.name, row.start, row.accepting),
        ...row.on.map((next) => rows[next]!.name),
      ]),
    ),
    pictured(SUBSETS.result(rows.length), machine),
  ];
  return { answer: { machine }, steps };
}

function closures(nfa: Machine, { budget, notation }: Context): SolutionStep {
  const sign = notation.emptyWord;
  return tabled(
    closureRule(notation),
    ["State", `${sign}-closure`],
    epsilonRemovalTable(nfa, { budget }).map((row) => [row.state, showSet(row.closure, notation)]),
  );
}

export function byEpsilonRemoval(nfa: Machine, context: Context): Working {
  const { budget, notation } = context;
  const machine = removeEpsilon(nfa, { budget });
  const added = machine.accept.filter((state) => !nfa.accept.includes(state));
  const steps = [
    closures(nfa, context),
    tabled(
      EPSILON_REMOVAL.rule(notation),
      ["State", ...nfa.alphabet],
      epsilonRemovalTable(nfa, { budget }).map(({ state, accepting, on }) => [
        marked(state, nfa.start.includes(state), accepting),
        ...on.map(({ closed }) => showSet(closed, notation)),
      ]),
    ),
    pictured(EPSILON_REMOVAL.result(added, "start", notation), machine),
  ];
  return { answer: { machine }, steps };
}

export function byThompson(regex: Regex, alphabet: readonly string[], context: Context): Working {
  const { budget, notation } = context;
  const { machine: whole, steps: fragments } = thompsonSteps(regex, { budget });
  const machine = { ...whole, alphabet };
  const steps = fragments
    .filter(({ node }) => "parts" in node || "body" in node)
    .slice(-MOST_STEPS)
    .map(({ node, start, accept, states, transitions }) =>
      pictured(THOMPSON.part(node.kind, printRegex(node, notation), notation), {
        alphabet,
        states: machine.states.slice(...states),
        start: [start],
        accept: [accept],
        transitions: machine.transitions.slice(...transitions),
      }),
    );
  const text = THOMPSON.rule;
  const first = steps.length > 0 ? { text } : pictured(text, machine);
  return { answer: { machine }, steps: [first, ...steps] };
}

export function byElimination(machine: Machine, { budget, notation }: Context): Working {
  const { initial, steps: removals, regex } = eliminationSteps(machine, { budget });
  const edges = (text: string, { edges }: Gnfa): SolutionStep =>
    tabled(
      text,
      ["From", "To", "Label"],
      edges.map(({ from, to, label }) => [from, to, printRegex(label, notation)]),
    );
  const answer = { regex: printRegex(regex, notation) };
  const each =
    removals.length > MOST_STEPS
      ? [{ text: ELIMINATION.removeAll(removals.length) }]
      : removals.map(({ removed, gnfa }) => edges(`Remove state ${quote(removed)}.`, gnfa));
  const steps = [
    edges(ELIMINATION.rule(initial), initial),
    ...each,
    { text: ELIMINATION.result(initial, answer.regex) },
  ];
  return { answer, steps };
}

export function byRefinement(given: Machine, context: Context): Working {
  const { unreachable, dfa, rounds, result } = minimizationSteps(given, context);
  const steps: SolutionStep[] = [];
  if (unreachable.length > 0) {
    steps.push({ text: REFINEMENT.unreachable(unreachable) });
  }
  if (dfa.states.length > given.states.length - unreachable.length) {
    steps.push(pictured(REFINEMENT.complete, dfa));
  }
  steps.push(
    tabled(
      REFINEMENT.rule,
      ["Round", "Classes"],
      rounds.map((classes, round) => [
        String(round),
        classes.map((members) => showSet(members, context.notation)).join(" "),
      ]),
    ),
    pictured(REFINEMENT.result, result),
  );
  return { answer: { machine: result }, steps };
}
