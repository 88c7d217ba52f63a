import { compare } from "../../../automata/compare";
import type { Machine } from "../../../automata/machine";
import { minimalDfa } from "../../../automata/minimize";
import type { Notation } from "../../../automata/notation";
import type { Context, Mark } from "../../contract";
import { machineOf } from "../../language/source";
import { within } from "../../within";
import { counted, quoteWord } from "../../../text/wording";
import type { WrongAttempt } from "./attempt";
import { departureOf } from "./by-the-book/follow";
import { KEY_STEPS, partialCredit, scoringOf } from "./credit";
import { DIAGNOSIS_STEPS, diagnose } from "./diagnose";
import { isMinimal, minimalityNotes } from "./minimality";
import { ANSWER_NAMES, type ConstructAnswer } from "./shapes";
import { slipsOf } from "./slips";
import { givenRegex, keyOf, type ConstructSpec } from "./spec";
import { viewOf } from "./view";

// This limit is part of the mark: a change to it needs a new GRADER_VERSION.
const OWN_STEPS = 300_000;

/** Only the verdict spends the context's budget. Credit and feedback have their own, and may fail. */
export function gradeConstruct(
  spec: ConstructSpec,
  answer: ConstructAnswer,
  context: Context,
): Mark {
  const { budget, notation } = context;
  const key = keyOf(spec, budget);
  const machine = machineOf(answer, { alphabet: spec.alphabet, dialect: notation.dialect }, budget);
  const comparison = compare(machine, key, budget);
  const departure =
    spec.rules.construction && departureOf(machine, givenRegex(spec), spec.rules, context);
  const most = departure ? (spec.cap * (1 + departure.share)) / 2 : 1;
  if (comparison.equal) {
    if (!departure) return markRightLanguage(spec, machine, context);
    const summary = "Your NFA accepts the right words, but it does not follow the construction.";
    return {
      correct: false,
      score: most,
      feedback: { scoring: scoringOf(spec), summary, diagnosis: departure.notes },
    };
  }

  const { witness } = comparison;
  const shouldAccept = comparison.acceptedBy === "right";
  const view = viewOf(spec, notation);
  const minimal = within(context, KEY_STEPS, (steps) => minimalDfa(key, steps));
  const own = within(context, OWN_STEPS, (steps) => minimalDfa(machine, steps));
  const attempt = { spec, view, answer, machine, key, minimal, own, witness, shouldAccept };
  const slips = slipsOf(attempt, context);
  const { score, sum, complete } = partialCredit(attempt, slips, context);
  const diagnosis = [...diagnose(attempt, slips, context), ...(departure?.notes ?? [])];
  const repair = [...slips.repair, ...sum];
  if (most < score) {
    const message = `Since parts of the construction are missing, the score is held at ${Math.round(100 * most)}%.`;
    repair.push({ code: "score", message });
  }
  if (!complete) {
    const message = "Your answer is too large to analyse in full, which may cost partial credit.";
    diagnosis.push({ code: "too-large", message });
  }
  const summary = summaryOf(attempt, notation);
  return {
    correct: false,
    score: Math.min(score, most),
    feedback: { scoring: scoringOf(spec), summary, witness, shouldAccept, diagnosis, repair },
  };
}

function markRightLanguage(spec: ConstructSpec, machine: Machine, context: Context): Mark {
  const scoring = scoringOf(spec);
  const minimal = spec.preset === "minimize" ? minimalDfa(machine, context.budget) : undefined;
  if (!minimal || isMinimal(machine, minimal)) {
    return { correct: true, score: 1, feedback: { scoring } };
  }
  const message = `The complete minimal DFA has ${counted(minimal.size, "state")}.`;
  return {
    correct: false,
    score: 0,
    feedback: {
      scoring,
      summary: "Your DFA accepts the right words, but it is not minimal.",
      diagnosis: within(context, DIAGNOSIS_STEPS, (steps) => minimalityNotes(machine, steps)) ?? [],
      repair: [{ code: "minimal-size", message }],
    },
  };
}

function summaryOf({ spec, witness, shouldAccept }: WrongAttempt, notation: Notation): string {
  const yours = `Your ${ANSWER_NAMES[spec.answer]}`;
  const word = `${witness === "" ? "the empty word " : ""}${quoteWord(witness, notation)}`;
  if (spec.answer === "regex") {
    return shouldAccept
      ? `${yours} does not match ${word}, but it should.`
      : `${yours} matches ${word}, but it should not.`;
  }
  return shouldAccept
    ? `${yours} rejects ${word}, but it should accept it.`
    : `${yours} accepts ${word}, but it should reject it.`;
}
