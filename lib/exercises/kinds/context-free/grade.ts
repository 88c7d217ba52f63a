import type { Notation } from "../../../automata/notation";
import type { BoundedComparison } from "../../../context-free/comparison/compare";
import { counted, percent, quoteWord } from "../../../text/wording";
import { languageIn } from "../../context-free/described";
import type { Context, Mark } from "../../contract";
import type { Note } from "../../feedback";
import { requireInstance } from "../../variants/template";
import { breachShare, partialCredit, scoringOf } from "./credit";
import { diagnose } from "./diagnose";
import { ANSWER_NAMES, builtBy, type ContextFreeAnswer } from "./form";
import { checkRules, compared } from "./judge";
import { findSlip, type WrongAttempt } from "./slips";
import { termsOf, type ContextFreeSpec } from "./spec";

export function gradeContextFree(
  spec: ContextFreeSpec,
  answer: ContextFreeAnswer,
  context: Context,
): Mark {
  requireInstance(spec);
  const { budget, notation } = context;
  const [built, key] = [builtBy(answer, termsOf(spec)), languageIn(spec, budget)];
  const comparison = compared(built, key, budget);
  const { breach, unambiguousTo } = checkRules(spec, built, context);
  const scoring = scoringOf(spec);
  const share = breach ? breachShare(spec) : 1;

  if (comparison.equal) {
    const right = `Your ${ANSWER_NAMES[spec.answer]} is right on ${howFarChecked(comparison)}`;
    if (!breach) {
      const trees =
        unambiguousTo === undefined
          ? ""
          : ` No word of up to ${unambiguousTo} symbols has two parse trees.`;
      return { correct: true, score: 1, feedback: { scoring, summary: `${right}.${trees}` } };
    }
    const feedback = {
      scoring,
      summary: `${right}, but ${breach.fault}.`,
      diagnosis: breach.notes,
    };
    const witness = breach.word === undefined ? {} : { witness: breach.word };
    return { correct: false, score: spec.cap * share, feedback: { ...feedback, ...witness } };
  }

  const { witness } = comparison;
  const shouldAccept = comparison.acceptedBy === "right";
  const attempt = { spec, built, key, witness, shouldAccept };
  const slip = findSlip(attempt, context);
  const credit = spec.cap > 0 ? partialCredit(attempt, slip, context) : undefined;
  const score = (credit?.score ?? 0) * share;
  const cut = breach ? ` But ${breach.fault}, which makes it ${percent(score)}.` : "";
  const sum: Note[] = credit ? [{ code: "score", message: credit.reason + cut }] : [];
  const diagnosis = [
    ...(slip && !slip.isEdit ? [slip.note] : []),
    ...diagnose(attempt, context),
    ...(breach?.notes.filter(({ code }) => code === "ambiguous") ?? []),
  ];
  const repair = [...(slip?.isEdit ? [slip.note] : []), ...sum];
  const summary = summaryOf(attempt, notation);
  return {
    correct: false,
    score,
    feedback: { scoring, summary, witness, shouldAccept, diagnosis, repair },
  };
}

function howFarChecked(comparison: BoundedComparison): string {
  if (!("upTo" in comparison)) return "all words";
  const { upTo, longWords } = comparison;
  return `every word of up to ${upTo} symbols${longWords > 0 ? ` and on ${counted(longWords, "longer word")}` : ""}`;
}

function summaryOf({ spec, witness, shouldAccept }: WrongAttempt, notation: Notation): string {
  const word = `${witness === "" ? "the empty word " : ""}${quoteWord(witness, notation)}`;
  if (spec.answer === "grammar") {
    return shouldAccept
      ? `Your grammar does not derive ${word}, but it should.`
      : `Your grammar derives ${word}, but it should not.`;
  }
  return shouldAccept
    ? `Your pushdown automaton rejects ${word}, but it should accept it.`
    : `Your pushdown automaton accepts ${word}, but it should reject it.`;
}
