import type { Notation } from "../../../automata/notation";
import { grammarOf } from "../../../context-free/language";
import { generator } from "../../../context-free/parse";
import {
  stackSymbols,
  type AcceptBy,
  type Pda,
  type PdaTransition,
} from "../../../context-free/pda";
import { printLabel } from "../../../context-free/pushdown/label";
import { pdaDefects } from "../../../context-free/validate-pda";
import { showSymbol } from "../../../drawing/labels";
import { PUSHDOWN } from "../../../drawing/pushdown";
import { withUsedSymbols } from "../../../drawing/transition-edits";
import { quote } from "../../../text/wording";
import type { Highlight } from "../diagram/highlight";
import type { Run, Runner } from "../simulator/runner";
import type { Obstacle } from "../simulator/subject";
import { StackView } from "./stack-view";
import { traceOf, traceThrough, type Trace } from "./trace";

export type PdaLights = Highlight<PdaTransition>;

const GOALS: Readonly<Record<AcceptBy, string>> = {
  state: "in an accepting state",
  empty: "with an empty stack",
  both: "in an accepting state with an empty stack",
};

/** A move on a foreign symbol is no obstacle, so that unfinished work can be tried. */
export function pdaRunner(machine: Pda, notation: Notation): Runner<PdaLights> | Obstacle {
  const pda = withUsedSymbols(machine, PUSHDOWN);
  const [defect] = pdaDefects(pda);
  if (defect) return { obstacle: defect.message };
  return {
    alphabet: machine.alphabet,
    run: (word, budget) => runOf(pda, [...word], traceOf(pda, word, budget), notation),
    acceptor: (budget) => generator(grammarOf(pda, budget), budget),
  };
}

const DEAD_ENDS = {
  stuck: "This branch is stuck.",
  repeats: "This branch has come to a configuration that was met before.",
  cut: "This branch is not followed further.",
};

function ending({ acceptBy }: Pda, symbols: readonly string[], trace: Trace): string {
  const { path, accepted, fate } = trace;
  if (fate && fate !== "accepts" && fate !== "goes-on") {
    return accepted ? `${DEAD_ENDS[fate]} Another one accepts.` : DEAD_ENDS[fate];
  }
  if (accepted === undefined) return "There are too many branches to follow further here.";
  if (accepted) return `The word is read, and this branch ends ${GOALS[acceptBy]}.`;
  const next = symbols[path.at(-1)!.read];
  return next === undefined
    ? `The word is read, but no branch ends ${GOALS[acceptBy]}.`
    : `No branch can read the next symbol, ${quote(showSymbol(next))}.`;
}

function runOf(pda: Pda, symbols: string[], trace: Trace, notation: Notation): Run<PdaLights> {
  const { path, accepted } = trace;
  const style = { notation, stackSymbols: stackSymbols(pda) };
  const moveAt = (step: number): PdaTransition | undefined =>
    pda.transitions[path[step]!.transition ?? -1];
  return {
    steps: path.length,
    accepted,
    lights(step) {
      const move = moveAt(step);
      return { active: { states: [path[step]!.state], transitions: move ? [move] : [] } };
    },
    caption(step) {
      const [move, state] = [moveAt(step), quote(path[step]!.state)];
      const now = move
        ? `Move ${step}: ${quote(printLabel(move, style))} leads to ${state}.`
        : `It starts in ${state}.`;
      return step === path.length - 1 ? `${now} ${ending(pda, symbols, trace)}` : now;
    },
    view: (playback, follow) => (
      <StackView
        {...{ symbols, trace, playback, style }}
        onFollow={(branch) => follow(runOf(pda, symbols, traceThrough(trace, branch), notation))}
      />
    ),
  };
}
