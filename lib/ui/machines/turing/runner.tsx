import type { Budget } from "../../../automata/budget";
import { showWord, type Notation } from "../../../automata/notation";
import { showLabel, showTapeSymbol } from "../../../drawing/turing-labels";
import { describeHalt, describeLoop } from "../../../text/turing-wording";
import { counted, quote, quoteWord } from "../../../text/wording";
import { turingDefects } from "../../../turing/defects";
import { Engine } from "../../../turing/engine";
import type { TuringMachine, TuringMove } from "../../../turing/machine";
import { Recording } from "../../../turing/recording";
import { DEFAULT_STEP_LIMIT, outputOf, runWord, verdictOf } from "../../../turing/run";
import type { OutputRule } from "../../../turing/run";
import type { Highlight } from "../diagram/highlight";
import type { Run, Runner } from "../simulator/runner";
import type { Obstacle } from "../simulator/subject";
import { Tapes } from "./tapes";

export type TuringLights = Highlight<TuringMove>;

export interface Rules {
  readonly stepLimit?: number;
  /** For a machine that computes a function: the ways in which its output may be read. */
  readonly outputRules?: readonly OutputRule[];
}

/** Playing a run takes about this long, within the bounds of what the eye can follow. */
const PACE = { whole: 12_000, slowest: 900, fastest: 60 };

export function turingRunner(
  machine: TuringMachine,
  notation: Notation,
  rules: Rules = {},
): Runner<TuringLights> | Obstacle {
  const [defect] = turingDefects(machine);
  if (defect) return { obstacle: defect.message };
  const { stepLimit = DEFAULT_STEP_LIMIT, outputRules = [] } = rules;
  return {
    alphabet: machine.alphabet,
    run: (word, budget) =>
      runOf(new Recording(machine, word, stepLimit, budget), outputRules, notation),
    acceptor(budget: Budget) {
      const engine = new Engine(machine);
      return (word) => {
        const ending = runWord(engine, word, stepLimit, budget);
        const { end } = ending;
        if (outputRules[0] && (end === "accept" || end === "stuck")) {
          return { output: showWord(outputOf(engine, outputRules[0]), notation) };
        }
        const obstacle =
          end === "endless" ? "It never halts." : `No halt within ${counted(stepLimit, "step")}.`;
        return verdictOf(ending) ?? { obstacle };
      };
    },
  };
}

function runOf(
  recording: Recording,
  outputRules: readonly OutputRule[],
  notation: Notation,
): Run<TuringLights> {
  const { ending, last } = recording;
  const computes = outputRules.length > 0;
  return {
    steps: last + 1,
    accepted: computes ? undefined : verdictOf(ending),
    pace: Math.max(PACE.fastest, Math.min(PACE.slowest, PACE.whole / (last + 1))),
    lights(step) {
      const { state, move } = recording.at(step);
      return { active: { states: [state], transitions: move ? [move] : [] } };
    },
    caption(step) {
      const engine = recording.at(step);
      const { state, move, halt } = engine;
      const under = engine.symbols.map((symbol) => showTapeSymbol(symbol, notation)).join(",");
      if (halt) {
        const outputs =
          computes && (halt === "accept" || halt === "stuck")
            ? outputText(engine, outputRules, notation)
            : "";
        return `It halts after ${counted(step, "step")}: ${describeHalt(halt, state, under)}.${outputs}`;
      }
      const now = `Step ${step.toLocaleString("en-US")}: in ${quote(state)}, about to take ${quote(showLabel(move!, notation))} to ${quote(move!.to)}.`;
      if (ending.end === "endless") return `${now} It never halts: ${describeLoop(ending.loop)}.`;
      return ending.end === "limit"
        ? `${now} It does not halt within ${counted(last, "step")}.`
        : now;
    },
    view: (playback) => <Tapes {...{ recording, playback, notation }} />,
  };
}

function outputText(engine: Engine, rules: readonly OutputRule[], notation: Notation): string {
  const [output = "", other = ""] = rules.map((rule) => outputOf(engine, rule));
  const also = other && other !== output ? `, or ${quote(other)} from the head` : "";
  return ` The output is ${quoteWord(output, notation)}${also}.`;
}
