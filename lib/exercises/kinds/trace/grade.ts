import { run } from "../../../automata/run";
import type { Context, Mark } from "../../contract";
import { ACCEPTED_CELL, setIn } from "../../worksheet/cells";
import { givenOf } from "../../worksheet/given";
import { CELL_SCORING, markOf, type Fault } from "../../worksheet/marking";
import { movesOf } from "../../worksheet/moves";
import { diagnoseClosure, diagnoseStep } from "../../worksheet/set-diagnosis";
import { sameSet, unionOf, type StateSet } from "../../worksheet/set-text";
import { flagVerdict, setVerdict } from "../../worksheet/set-verdicts";
import { quote } from "../../../text/wording";
import { prefixesOf, prefixCell, type TraceAnswer } from "./form";
import type { TraceSpec } from "./spec";

export function gradeTrace(spec: TraceSpec, answer: TraceAnswer, context: Context): Mark {
  const { budget, notation } = context;
  const { word = "" } = spec;
  const machine = givenOf(spec);
  const moves = movesOf(machine, context);
  const { accepted, afterEachPrefix: truths } = run(machine, word, budget);
  const written = truths.map((_, i) => setIn(answer.sets[i], machine.states));
  const start = unionOf([machine.start], machine.states);

  const diagnoseStart = (set: StateSet): Fault["diagnosis"] => {
    if (!sameSet(set, start)) return diagnoseClosure(moves, start, set);
    const message = `The machine can follow ${notation.emptyWord}-moves before it reads anything, so begin with the closure of the start.`;
    return { code: "no-start-closure", message };
  };
  const sets = prefixesOf(word).map((prefix, i) => {
    const symbol = [...prefix].at(-1);
    const before = written[i - 1];
    return setVerdict(
      prefixCell(prefix, notation),
      {
        sort: "set",
        written: written[i],
        truth: truths[i]!,
        following: () =>
          before ? [before, moves.close(before)].map((from) => moves.step(from, symbol!)) : [],
        copies: [i === 0 ? start : before],
        diagnose: (set) =>
          symbol === undefined
            ? diagnoseStart(set)
            : diagnoseStep(moves, before ?? truths[i - 1]!, symbol, set, "the set before"),
      },
      notation,
    );
  });

  const last = written.at(-1);
  const conclusion = flagVerdict(ACCEPTED_CELL, {
    sort: "conclusion",
    ticked: answer.accepted ?? undefined,
    truth: accepted,
    following: last && moves.accepts(last),
    diagnose: () => ({
      code: "acceptance-rule",
      message: "A word is accepted exactly when the last set has at least one accepting state.",
    }),
    repair: `The machine ${accepted ? "accepts" : "rejects"} ${quote(word)}.`,
  });
  return markOf([...sets, conclusion], CELL_SCORING);
}
