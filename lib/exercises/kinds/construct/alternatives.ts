import { isDeterministic } from "../../../automata/determinism";
import { removeEpsilon } from "../../../automata/epsilon-removal";
import { EPSILON, type Machine, type Transition } from "../../../automata/machine";
import { minimize } from "../../../automata/minimize";
import { freshName } from "../../../automata/names";
import { reversal } from "../../../automata/operations";
import { toRegex } from "../../../automata/regex/to-regex";
import { complete, trim } from "../../../automata/shape";
import type { Context } from "../../contract";
import { shown } from "../../language/source";
import { pictured } from "../../steps";
import { within } from "../../within";
import { quote } from "../../../text/wording";
import { byElimination, bySubsets, type Working } from "./conversions";
import { needsKey, type ConstructSpec } from "./spec";

const TRY_STEPS = 5_000_000;
const MOST_SUBSETS_SHOWN = 16;

/** The author's keys, as answers in the course's notation. */
export function ownKeys(spec: ConstructSpec, { notation }: Context): Working["answer"][] {
  return [spec.key, spec.secondKey].flatMap((key) => (key ? [shown(key, spec, notation)] : []));
}

/** Other answers for a machine's language, for when the plain working breaks the problem's rules. */
export function* alternatives(
  spec: ConstructSpec,
  machine: Machine,
  context: Context,
): Generator<Working> {
  const { budget, notation } = context;
  const drawn = (text: string, result: Machine): Working => ({
    answer: { machine: result },
    steps: [pictured(text, result)],
  });
  const written = (regex: string): Working => ({
    answer: { regex },
    steps: [{ text: `An expression for this language is ${quote(regex)}.` }],
  });
  // The working has just drawn this NFA, so it can go on from there as a student would.
  if (spec.answer === "dfa" && !needsKey(spec) && !isDeterministic(machine)) {
    const worked = within(context, TRY_STEPS, (steps) =>
      bySubsets(machine, { notation, budget: steps }),
    );
    const size = worked && "machine" in worked.answer && worked.answer.machine.states.length;
    if (size && size <= MOST_SUBSETS_SHOWN) yield worked;
  }
  for (const key of ownKeys(spec, context)) {
    yield "regex" in key
      ? written(key.regex)
      : drawn("This machine has the same language, and keeps the rules.", key.machine);
  }

  if (spec.answer === "regex") {
    const worked = within(context, TRY_STEPS, (steps) =>
      byElimination(trim(machine), { notation, budget: steps }),
    );
    if (worked) yield worked;
    yield written(toRegex(machine, { ...notation, budget }));
    return;
  }
  const minimal = "Apply the subset construction and merge the states that accept the same words.";
  if (spec.answer === "dfa") {
    if (isDeterministic(machine)) {
      yield drawn("Send the missing moves to a dead state.", complete(machine, { budget }));
    }
    yield drawn(`${minimal} That gives the minimal DFA.`, minimize(machine, budget));
    return;
  }

  const tries: [string, (steps: Context["budget"]) => Machine][] = [
    ["Drop the states that lie on no accepting run.", () => machine],
    [
      `Remove the ${notation.emptyWord}-moves, and the states that lie on no accepting run.`,
      (steps) => removeEpsilon(machine, { budget: steps }),
    ],
    [`${minimal} A DFA is an NFA too.`, (steps) => minimize(machine, steps)],
    [
      "Build the minimal DFA for the words written backwards, and turn its moves round.",
      (steps) => removeEpsilon(reversal(minimize(reversal(machine), steps)), { budget: steps }),
    ],
  ];
  for (const [text, build] of tries) {
    const result = within(context, TRY_STEPS, (steps) => trim(build(steps)));
    if (!result) continue;
    yield drawn(text, result);
    if (!spec.rules.thompson) continue;
    yield drawn(`${text} Then add a new start and a new accepting state.`, framed(result));
  }
}

/** The same language in Thompson's shape. */
function framed(machine: Machine): Machine {
  const taken = new Set(machine.states);
  const [start, accept] = [freshName("start", taken), freshName("accept", taken)];
  return {
    alphabet: machine.alphabet,
    states: [start, ...machine.states, accept],
    start: [start],
    accept: [accept],
    transitions: [
      ...machine.start.map((state): Transition => [start, EPSILON, state]),
      ...machine.transitions,
      ...machine.accept.map((state): Transition => [state, EPSILON, accept]),
    ],
  };
}
