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
import { marked, pictured, tabled } from "../../steps";
import { counted, listed, quote } from "../../wording";
import type { ConstructAnswer } from "./shapes";

export type Working = Solution<ConstructAnswer>;

const MOST_STEPS = 12;

export function bySubsets(nfa: Machine, context: Context): Working {
  const { notation } = context;
  const sign = notation.emptyWord;
  const silent = nfa.transitions.some(([, symbol]) => symbol === EPSILON);
  const { alphabet, rows } = subsetTable(nfa, context);
  const start = quote(rows.find((row) => row.start)!.name);
  const machine = determinize(nfa, context);
  const steps = [
    ...(silent ? [closures(nfa, context)] : []),
    tabled(
      `Each state of the DFA is a set of states that the NFA can be in. Start with ${start}${silent ? `, the ${sign}-closure of the start` : ""}. For each set and symbol, collect every state that a member moves to${silent ? `, and take the ${sign}-closure` : ""}. Each new set gets a row.`,
      ["Set", ...alphabet],
      rows.map((row) => [
        marked(row.name, row.start, row.accepting),
        ...row.on.map((next) => rows[next]!.name),
      ]),
    ),
    pictured(
      `A set accepts if any of its members does. The DFA has ${counted(rows.length, "state")}.`,
      machine,
    ),
  ];
  return { answer: { machine }, steps };
}

function closures(nfa: Machine, { budget, notation }: Context): SolutionStep {
  const sign = notation.emptyWord;
  return tabled(
    `The ${sign}-closure of a state is the state itself and all that ${sign}-moves lead to from it.`,
    ["State", `${sign}-closure`],
    epsilonRemovalTable(nfa, { budget }).map((row) => [row.state, showSet(row.closure, notation)]),
  );
}

export function byEpsilonRemoval(nfa: Machine, context: Context): Working {
  const { budget, notation } = context;
  const sign = notation.emptyWord;
  const machine = removeEpsilon(nfa, { budget });
  const added = machine.accept.filter((state) => !nfa.accept.includes(state)).map(quote);
  const accepting =
    added.length === 0
      ? "The accepting states stay as they are."
      : `The machine accepts the empty word by ${sign}-moves, so ${listed(added)} must now accept too.`;
  const steps = [
    closures(nfa, context),
    tabled(
      `For each state and symbol, take the state's ${sign}-closure, move on the symbol, and take the ${sign}-closure again.`,
      ["State", ...nfa.alphabet],
      epsilonRemovalTable(nfa, { budget }).map(({ state, accepting, on }) => [
        marked(state, nfa.start.includes(state), accepting),
        ...on.map(({ closed }) => showSet(closed, notation)),
      ]),
    ),
    pictured(`These moves replace the old ones. ${accepting}`, machine),
  ];
  return { answer: { machine }, steps };
}

export function byThompson(regex: Regex, alphabet: readonly string[], context: Context): Working {
  const { budget, notation } = context;
  const { machine: whole, steps: fragments } = thompsonSteps(regex, { budget });
  const machine = { ...whole, alphabet };
  const moves = `${notation.emptyWord}-moves`;
  const how: Partial<Record<Regex["kind"], string>> = {
    union: `add a new start and a new accepting state, with ${moves} into and out of each alternative`,
    concat: `join the parts in a row with ${moves}`,
    repeat: `add a new start and a new accepting state, with ${moves} that run through the inner part as often as it may be repeated`,
  };
  const steps = fragments
    .filter(({ node }) => node.kind in how)
    .slice(-MOST_STEPS)
    .map(({ node, start, accept, states, transitions }) =>
      pictured(`For ${quote(printRegex(node, notation))}, ${how[node.kind]}.`, {
        alphabet,
        states: machine.states.slice(...states),
        start: [start],
        accept: [accept],
        transitions: machine.transitions.slice(...transitions),
      }),
    );
  const text = "Build from the inside out. A symbol gets two states and one move between them.";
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
  const [start, accept] = [quote(initial.start), quote(initial.accept)];
  const answer = { regex: printRegex(regex, notation) };
  const each =
    removals.length > MOST_STEPS
      ? [{ text: `Remove the ${removals.length} old states one at a time.` }]
      : removals.map(({ removed, gnfa }) => edges(`Remove state ${quote(removed)}.`, gnfa));
  const steps = [
    edges(
      `Add a new start state ${start} and a new accepting state ${accept}, and label each edge with a regular expression. To remove a state, replace each path through it by an edge labelled with the way in, the star of its loop, and the way out.`,
      initial,
    ),
    ...each,
    { text: `What is left between ${start} and ${accept} is ${quote(answer.regex)}.` },
  ];
  return { answer, steps };
}

export function byRefinement(given: Machine, context: Context): Working {
  const { unreachable, dfa, rounds, result } = minimizationSteps(given, context);
  const steps: SolutionStep[] = [];
  if (unreachable.length > 0) {
    steps.push({ text: `First drop what no word leads to: ${listed(unreachable.map(quote))}.` });
  }
  if (dfa.states.length > given.states.length - unreachable.length) {
    steps.push(pictured("Send the missing moves to a dead state.", dfa));
  }
  steps.push(
    tabled(
      "Put the accepting states in one class and the others in another. In each round, split the states of a class that some symbol takes to different classes. Stop when nothing splits.",
      ["Round", "Classes"],
      rounds.map((classes, round) => [
        String(round),
        classes.map((members) => showSet(members, context.notation)).join(" "),
      ]),
    ),
    pictured("Each class becomes one state of the minimal DFA.", result),
  );
  return { answer: { machine: result }, steps };
}
