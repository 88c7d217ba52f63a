import type { Budget } from "../../../automata/budget";
import type { Notation } from "../../../automata/notation";
import type { Context } from "../../contract";
import type { Note } from "../../feedback";
import { parsed } from "../../language/source";
import { within } from "../../within";
import type { WrongAttempt } from "./attempt";
import { diagnoseDfa } from "./diagnose-dfa";
import { diagnoseNfa, sharedState } from "./diagnose-nfa";
import { diagnoseRegex, regexWarnings } from "./diagnose-regex";
import { differences, ownLanguage } from "./differences";
import { falsePadding } from "./false-padding";
import { faultNote, faultyPart } from "./faulty-part";
import { faultyStates } from "./faulty-states";
import { swappedSymbols } from "./misconceptions";
import { clashingRounds, firstStep, repeatedEdit, twoEdits } from "./regex-habits";
import { idleAlternative, unmixedAlternatives } from "./regex-reach";
import type { Slips } from "./slips";

export const DIAGNOSIS_STEPS = 1_000_000;
const WORDING_STEPS = 200_000;
const NARROWING_STEPS = 70_000;

type Diagnostic = (attempt: WrongAttempt, notation: Notation, budget: Budget) => Note[];

/**
 * The idea behind a mistake comes before the words that it costs and the place where it shows. A
 * diagnostic that runs out of steps says nothing, and the others still have their say.
 */
export function diagnose(attempt: WrongAttempt, slips: Slips, context: Context): Note[] {
  const notes = (diagnostic: Diagnostic, limit = DIAGNOSIS_STEPS): Note[] =>
    within(context, limit, (steps) => diagnostic(attempt, context.notation, steps)) ?? [];
  const named = [
    ...notes(swappedSymbols),
    ...notes(falsePadding, WORDING_STEPS),
    ...slips.diagnosis,
  ];
  const own = notes(ownLanguage, WORDING_STEPS);
  // To say that the unwanted words among its own are its own would add nothing.
  const described = own[0]?.message.split(" exactly ").slice(1).join(" exactly ");
  return [
    ...notes(regexWarnings),
    ...(named.length + slips.repair.length > 0 ? named : widerFault(attempt, context)),
    ...own,
    ...notes(differences, WORDING_STEPS).filter(
      ({ message }) => !described || !message.endsWith(described),
    ),
    ...notes(stateInTwoRoles, WORDING_STEPS),
    ...notes(partAtFault),
  ];
}

/** Narrows down a mistake that has no name, and that takes more than an edit or two. */
function widerFault(attempt: WrongAttempt, context: Context): Note[] {
  const { spec, answer, machine, minimal } = attempt;
  const { notation } = context;
  const tried = (find: (budget: Budget) => Note | undefined): Note | undefined =>
    within(context, NARROWING_STEPS, find);
  if (!minimal) return [];
  if ("machine" in answer) {
    const note = tried(
      (steps) => faultyStates(machine, minimal, spec.answer === "dfa", steps)?.note,
    );
    return note ? [note] : [];
  }
  const text = answer.regex;
  const root = parsed(text, { alphabet: spec.alphabet, dialect: notation.dialect });
  const note =
    tried((steps) => repeatedEdit(text, root, attempt, steps)?.note) ??
    tried((steps) => idleAlternative(text, root, attempt, steps)) ??
    tried((steps) => unmixedAlternatives(root, attempt, steps)) ??
    tried((steps) => clashingRounds(text, root, attempt, notation, steps)) ??
    tried((steps) => twoEdits(text, root, attempt, steps)?.note) ??
    tried((steps) => {
      const fault = faultyPart(root, minimal, steps);
      return fault && faultNote(text, root, fault, attempt, notation, steps);
    }) ??
    tried((steps) => firstStep(text, root, attempt, steps)?.note);
  return note ? [note] : [];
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
