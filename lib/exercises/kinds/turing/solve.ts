import type { Budget } from "../../../automata/budget";
import { minimize } from "../../../automata/minimize";
import { freshName } from "../../../automata/names";
import { showWord } from "../../../automata/notation";
import { showLabel } from "../../../drawing/turing-labels";
import { LEFT_EDGE_RULES } from "../../../text/turing-wording";
import { counted, quote } from "../../../text/wording";
import { Engine } from "../../../turing/engine";
import { BLANK, emptyMachine, moveKey, tapeCount } from "../../../turing/machine";
import type { TuringMachine, TuringMove } from "../../../turing/machine";
import { runWord } from "../../../turing/run";
import type { Context, Solution, SolutionStep } from "../../contract";
import { machineOf, type Source } from "../../language/source";
import { tabled } from "../../steps";
import type { TuringAnswer } from "./form";
import { examplesOf, posed, type TuringSpec } from "./spec";

export function solveTuring(spec: TuringSpec, context: Context): Solution<TuringAnswer> {
  const keys = [spec.key, spec.secondKey].filter((key) => key !== undefined);
  const drawn = keys
    .flatMap((key) => ("turing" in key ? [posed(key.turing, spec)] : []))
    .find((machine) => tapeCount(machine) <= spec.tapes);
  if (drawn) {
    const edge = { text: `This is the author's machine. ${LEFT_EDGE_RULES[drawn.leftEdge]}` };
    const steps = [edge, ...changes(drawn, spec, context), ...runs(drawn, spec, context)];
    return { answer: { machine: drawn }, steps };
  }
  const regular = keys.find((key) => "regex" in key || "machine" in key);
  if (regular) {
    const text =
      "The language is regular, so the machine can act as its minimal DFA does. It moves right over the word, and accepts at the first blank if the DFA would.";
    return { answer: { machine: scannerOf(regular, spec, context.budget) }, steps: [{ text }] };
  }
  const text =
    "The author has given no machine that solves this problem. Answers are compared with a description of what they must do.";
  return {
    answer: { machine: emptyMachine(spec.alphabet, "none") },
    steps: [{ text }],
    noAnswer: true,
  };
}

function scannerOf(source: Source, spec: TuringSpec, budget: Budget): TuringMachine {
  const dfa = minimize(machineOf(source, spec, budget), budget);
  const end = freshName("accept", new Set(dfa.states));
  const pass = (from: string, symbol: string, to: string): TuringMove => ({
    from,
    read: [symbol],
    write: [symbol],
    move: ["R"],
    to,
  });
  return {
    ...emptyMachine(spec.alphabet, spec.leftEdge ?? "none"),
    states: [...dfa.states, end],
    start: dfa.start,
    accept: [end],
    transitions: [
      ...dfa.transitions.map((move) => pass(...move)),
      ...dfa.accept.map((state) => pass(state, BLANK, end)),
    ],
  };
}

function changes(
  machine: TuringMachine,
  { given }: TuringSpec,
  { notation }: Context,
): SolutionStep[] {
  if (!given) return [];
  const only = (change: string, one: TuringMachine, other: TuringMachine): string[][] => {
    const shared = new Set(other.transitions.map(moveKey));
    return one.transitions
      .filter((move) => !shared.has(moveKey(move)))
      .map((move) => [change, move.from, showLabel(move, notation), move.to]);
  };
  const rows = [...only("Remove", given.turing, machine), ...only("Add", machine, given.turing)];
  const text = "These moves differ from those of the given machine.";
  return rows.length > 0 ? [tabled(text, ["Change", "From", "Move", "To"], rows)] : [];
}

function runs(
  machine: TuringMachine,
  spec: TuringSpec,
  { budget, notation }: Context,
): SolutionStep[] {
  const { accept, reject, outputs } = examplesOf(spec);
  const engine = new Engine(machine);
  const rows = [
    ...accept.map((word) => [word, "accepted"] as const),
    ...reject.map((word) => [word, "rejected"] as const),
    ...outputs.map(([word, output]) => [word, showWord(output, notation)] as const),
  ].map(([word, result]) => {
    runWord(engine, word, spec.stepLimit, budget);
    return [showWord(word, notation), result, counted(engine.steps, "step"), engine.state];
  });
  const text = `It starts in ${quote(machine.start[0]!)}. Step through the examples below to see what each state is for.`;
  return rows.length > 0 ? [tabled(text, ["Input", "Result", "Takes", "Halts in"], rows)] : [];
}
