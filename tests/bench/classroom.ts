// Generated stand-ins for what a class hands in: the solution with a few slips, or a wild guess.
import type { Machine, Transition } from "@/lib/automata/machine";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { siteContext, type GradingTask } from "@/lib/exercises/grade";
import type { ConstructAnswer } from "@/lib/exercises/kinds/construct/form";
import { readAnswer } from "@/lib/exercises/read-answer";
import { kindNamed } from "@/lib/exercises/registry";
import { seededRandom, type Random } from "@/lib/exercises/variants/random";
import { textbookMachine } from "../support/cases";

const kind = kindNamed("construct");
const notation = DEFAULT_NOTATION;
/** Of six answers, one is right and one has little to do with the solution. */
export const SLIPS = [0, 1, 1, 2, 3, 10];

const given = (preset: string, names: string[]) =>
  names.map((name) => ({ preset, given: [{ machine: textbookMachine(name) }] }));

const NFAS = ["ends-with-01", "starts-00-or-ends-11", "3rd-from-end", "1-second-or-third-from-end"];
const EPSILON_NFAS = ["lambda-abc", "lambda-1", "lambda-2", "decimals", "keywords"];
const REGEXES = ["(0+1)*01", "00(0+1)*+(0+1)*11", "(ε+1)(01)*(ε+0)", "(0+1)*1(0+1)(0+1)"];

export const PROBLEMS: Record<string, unknown[]> = {
  "NFA to DFA": given("convert", [...NFAS, ...EPSILON_NFAS]),
  Minimise: [{ preset: "minimize", variants: { states: 8 } }],
  "Describe, as an NFA": NFAS.map((name) => ({
    preset: "describe",
    answer: "nfa",
    key: { machine: textbookMachine(name) },
  })),
  "Remove ε-moves": given("remove-epsilon", EPSILON_NFAS),
  "Regex to ε-NFA": REGEXES.map((regex) => ({ preset: "from-regex", given: [{ regex }] })),
  "Describe, as a DFA": REGEXES.map((regex) => ({ preset: "describe", key: { regex } })),
  "Describe, as a regex": REGEXES.map((regex) => ({
    preset: "describe",
    answer: "regex",
    key: { regex },
  })),
  Operation: ["union", "intersection", "difference", "concatenation"].map((operation) => ({
    preset: "operation",
    operation,
    given: NFAS.slice(0, 2).map((name) => ({ machine: textbookMachine(name) })),
  })),
  Repair: [
    {
      preset: "repair",
      given: [{ machine: textbookMachine("ends-with-01-dfa-one-slip") }],
      key: { regex: REGEXES[0] },
    },
  ],
  "Automaton to regex": given("to-regex", [...NFAS, "lambda-2", "keywords"]),
};

export function answersTo(problems: readonly unknown[], count: number): GradingTask[] {
  const random = seededRandom(1959);
  const tasks: GradingTask[] = [];
  while (tasks.length < count) {
    const problem = kind.specSchema.parse(random.pick(problems));
    const spec = kind.generate(problem, tasks.length, siteContext())?.spec ?? problem;
    const view = kind.view(spec, notation);
    const valid = (answer: unknown) => readAnswer(kind, view, answer, notation).ok;
    let answer = kind.solve(spec, siteContext()).answer as ConstructAnswer;
    for (let left = SLIPS[tasks.length % SLIPS.length]!; left > 0;) {
      const next =
        "regex" in answer
          ? { regex: mistyped(answer.regex, random) }
          : { machine: misdrawn(answer.machine, random) };
      if (valid(next)) [answer, left] = [next, left - 1];
    }
    tasks.push({ kind: "construct", spec, answer, notation });
  }
  return tasks;
}

export function misdrawn(machine: Machine, random: Random): Machine {
  const { states, accept, transitions } = machine;
  const state = random.pick(states);
  const at = random.below(transitions.length);
  const [from, symbol] = transitions[at] ?? [state, machine.alphabet[0]!];
  const moved: Transition = [from, symbol, state];
  return random.pick([
    { ...machine, accept: states.filter((q) => accept.includes(q) !== (q === state)) },
    { ...machine, transitions: transitions.toSpliced(at, 1) },
    { ...machine, transitions: transitions.toSpliced(at, 1, moved) },
    { ...machine, transitions: [...transitions, moved] },
  ]);
}

export function mistyped(regex: string, random: Random): string {
  const at = random.below(regex.length);
  return regex.slice(0, at) + random.pick(["", ...regex]) + regex.slice(at + random.below(2));
}
