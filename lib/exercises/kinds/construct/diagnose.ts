import type { Budget } from "../../../automata/budget";
import type { Notation } from "../../../automata/notation";
import type { Context } from "../../contract";
import type { Note } from "../../feedback";
import { within } from "../../within";
import type { WrongAttempt } from "./attempt";
import { diagnoseDfa } from "./diagnose-dfa";
import { diagnoseNfa, sharedState } from "./diagnose-nfa";
import { diagnoseRegex, regexWarnings } from "./diagnose-regex";
import { differences, ownLanguage } from "./differences";
import type { Slips } from "./slips";

export const DIAGNOSIS_STEPS = 1_000_000;
const WORDING_STEPS = 150_000;

type Diagnostic = (attempt: WrongAttempt, notation: Notation, budget: Budget) => Note[];

/**
 * The idea behind a mistake comes before the words that it costs and the place where it shows. A
 * diagnostic that runs out of steps says nothing, and the others still have their say.
 */
export function diagnose(attempt: WrongAttempt, slips: Slips, context: Context): Note[] {
  const notes = (diagnostic: Diagnostic, limit = DIAGNOSIS_STEPS): Note[] =>
    within(context, limit, (steps) => diagnostic(attempt, context.notation, steps)) ?? [];
  return [
    ...notes(regexWarnings),
    ...slips.diagnosis,
    ...notes(ownLanguage, WORDING_STEPS),
    ...notes(differences, WORDING_STEPS),
    ...notes(stateInTwoRoles, WORDING_STEPS),
    ...notes(partAtFault),
  ];
}

function stateInTwoRoles(attempt: WrongAttempt, notation: Notation, budget: Budget): Note[] {
  const { spec, machine, minimal, witness } = attempt;
  if (spec.answer !== "nfa" || !minimal) return [];
  const note = sharedState(machine, minimal, witness, notation, budget);
  return note ? [note] : [];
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
