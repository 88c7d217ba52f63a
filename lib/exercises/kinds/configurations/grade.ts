import type { Notation } from "../../../automata/notation";
import { showLabel, showTapeSymbol } from "../../../drawing/turing-labels";
import { quote } from "../../../text/wording";
import { applied, configurationKey, following, moveAt } from "../../../turing/configuration";
import type { Configuration } from "../../../turing/configuration";
import { BLANK, DIRECTIONS, type TuringMachine } from "../../../turing/machine";
import type { Context, Mark } from "../../contract";
import { ACCEPTED_CELL, isBlank } from "../../worksheet/cells";
import { CELL_SCORING, markOf, type Fault, type Verdict } from "../../worksheet/marking";
import { flagVerdict } from "../../worksheet/set-verdicts";
import { stepCell, type ConfigurationsAnswer } from "./form";
import { runOf, type ConfigurationsSpec } from "./spec";
import { readConfiguration, showConfiguration } from "./text";

const START = {
  code: "start-configuration",
  message: "A run begins in the start state, with the head on the first symbol of the word.",
};

function same(one: Configuration | undefined, other: Configuration | undefined): boolean {
  return !!one && !!other && configurationKey(one) === configurationKey(other);
}

export function gradeConfigurations(
  spec: ConfigurationsSpec,
  answer: ConfigurationsAnswer,
  { notation }: Context,
): Mark {
  const machine = spec.given.turing;
  const run = runOf(spec);
  const written = run.map((_, step) => {
    const text = answer.configurations[step];
    const reading = isBlank(text) ? undefined : readConfiguration(text!, machine);
    return reading && "configuration" in reading ? reading.configuration : undefined;
  });
  const rows = run.map((truth, step): Verdict => {
    const [own, before] = [written[step], written[step - 1]];
    const follows = same(own, before && following(machine, before));
    return {
      ...stepCell(step),
      sort: "configuration",
      mark: same(own, truth) ? "right" : follows ? "follows" : "wrong",
      blank: !own,
      entry: own && configurationKey(own),
      copied: step === 0 || same(own, before),
      fault: () => ({
        diagnosis:
          step === 0 ? START : own && slipOf(machine, before ?? run[step - 1]!, own, notation),
        repair: `Here the machine is in ${quote(showConfiguration(truth, machine, notation))}.`,
      }),
    };
  });
  const accepts = ({ state }: Configuration): boolean => machine.accept.includes(state);
  const [accepted, last] = [accepts(run.at(-1)!), written.at(-1)];
  const conclusion = flagVerdict(ACCEPTED_CELL, {
    sort: "conclusion",
    ticked: answer.accepted ?? undefined,
    truth: accepted,
    following: last && accepts(last),
    diagnose: () => ({
      code: "acceptance-rule",
      message: "A word is accepted exactly when the machine halts in an accepting state.",
    }),
    repair: `The machine ${accepted ? "accepts" : "rejects"} the word.`,
  });
  return markOf([...rows, conclusion], CELL_SCORING);
}

/** Which part of the move went wrong, if all else is right. */
function slipOf(
  machine: TuringMachine,
  before: Configuration,
  own: Configuration,
  notation: Notation,
): Fault["diagnosis"] {
  const move = moveAt(machine, before);
  const situation = `${quote(before.state)} with the head on ${quote(showTapeSymbol(before.right[0] ?? BLANK, notation))}`;
  if (!move)
    return {
      code: "halted",
      message: `The machine halts in ${situation}, so an earlier row has a slip.`,
    };
  const gives = (changes: object): boolean =>
    same(own, applied(machine, before, { ...move, ...changes }));
  const note = (code: string, message: string): Fault["diagnosis"] => ({
    code,
    message: `${message} Look again at the move from ${situation}.`,
  });
  if (gives({ to: own.state }))
    return note("wrong-state", "The tape and the head are right, but the state is not.");
  if (DIRECTIONS.some((way) => gives({ move: [way] }))) {
    return note(
      "wrong-direction",
      "The head is in the wrong cell. The state stands just before the symbol under it.",
    );
  }
  if (gives({ write: move.read }))
    return note("not-written", "The move writes before the head moves on.");
  const other = machine.transitions.find((one) => one.from === before.state && gives(one));
  return (
    other &&
    note(
      "wrong-move",
      `This is the move ${quote(showLabel(other, notation))}, which reads another symbol.`,
    )
  );
}
