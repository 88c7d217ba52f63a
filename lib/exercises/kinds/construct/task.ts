import type { AnswerType, Preset } from "./shapes";

const BUILD = { dfa: "Build a DFA", nfa: "Build an NFA", regex: "Write an expression" };

const TASKS: Readonly<Record<Preset, string | Partial<Record<AnswerType, string>>>> = {
  describe: BUILD,
  operation: BUILD,
  convert: "NFA to DFA",
  "remove-epsilon": "Remove the ε-moves",
  "from-regex": { nfa: "Expression to NFA", dfa: "Expression to DFA" },
  "to-regex": "Automaton to expression",
  minimize: "Minimise a DFA",
  repair: { dfa: "Fix a DFA", nfa: "Fix an NFA" },
};

export function taskOf({ preset, answer }: Readonly<Record<string, unknown>>): string | undefined {
  const task = TASKS[preset as Preset];
  return typeof task === "object" ? task[answer as AnswerType] : task;
}
