import type { Budget } from "../../../automata/budget";
import type { Notation } from "../../../automata/notation";
import type { Context } from "../../contract";
import type { Note } from "../../feedback";
import { within } from "../../within";
import type { WrongAttempt } from "./attempt";
import { diagnoseDfa } from "./diagnose-dfa";
import { diagnoseNfa } from "./diagnose-nfa";
import { diagnoseRegex, regexWarnings } from "./diagnose-regex";
import { emptyWordSlip, operationSlips, plusSlips, subsetSlips } from "./misconceptions";

export const DIAGNOSIS_STEPS = 1_000_000;

type Diagnostic = (attempt: WrongAttempt, notation: Notation, budget: Budget) => Note[];

/** The idea behind a mistake comes before the place where it shows. */
const DIAGNOSTICS: readonly Diagnostic[] = [
  regexWarnings,
  plusSlips,
  subsetSlips,
  operationSlips,
  emptyWordSlip,
  partAtFault,
];

/** A diagnostic that runs out of steps says nothing, and the others still have their say. */
export function diagnose(attempt: WrongAttempt, context: Context): Note[] {
  return DIAGNOSTICS.flatMap(
    (diagnostic) =>
      within(context, DIAGNOSIS_STEPS, (steps) => diagnostic(attempt, context.notation, steps)) ??
      [],
  );
}

function partAtFault(attempt: WrongAttempt, notation: Notation, budget: Budget): Note[] {
  const { spec, answer, machine, minimal, witness } = attempt;
  if ("regex" in answer) return diagnoseRegex(answer.regex, attempt, notation, budget);
  // An NFA that happens to be deterministic can be mended in ways that a DFA cannot.
  const note =
    minimal && spec.answer === "dfa"
      ? diagnoseDfa(machine, minimal, witness, notation, budget)
      : diagnoseNfa(machine, witness, notation, budget);
  return note ? [note] : [];
}
