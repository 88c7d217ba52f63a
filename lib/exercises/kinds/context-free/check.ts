import { describedIssues, languageIn } from "../../context-free/described";
import type { Context, SpecIssue } from "../../contract";
import { mistakeIssues } from "../../known-mistakes/apply";
import { parameterIssues } from "../../variants/parameters";
import { meteredBudget } from "../../within";
import { issueIf } from "../../worksheet/given";
import { ANSWER_NAMES, answerDefects, builtBy } from "./form";
import { checkRules, compared } from "./judge";
import { knownLanguages } from "./known-languages";
import { findSolution } from "./solve";
import { filled, termsOf, type ContextFreeSpec } from "./spec";

export const MOST_COMBINATIONS = 24;
const RULES_OF = {
  grammar: ["form", "unambiguous"],
  pda: ["deterministic", "acceptBy", "stackStart"],
} as const;

export function checkContextFree(spec: ContextFreeSpec, context: Context): SpecIssue[] {
  const { answer, alphabet, rules, variants } = spec;
  const other = answer === "grammar" ? "pda" : "grammar";
  const issues = [
    ...issueIf(alphabet.length === 0, ["alphabet"], "Give the terminals."),
    ...RULES_OF[other].flatMap((rule) =>
      issueIf(
        rules[rule] !== undefined,
        ["rules", rule],
        `This rule is for a ${ANSWER_NAMES[other]}.`,
      ),
    ),
  ];
  if (issues.length > 0) return issues;
  if (!variants) return instanceIssues(spec, context);
  return parameterIssues(variants, MOST_COMBINATIONS, (values) => {
    const instance = filled(spec, values);
    const own = { ...context, budget: meteredBudget(context.budget.limit, context.meter) };
    const faults = instanceIssues(instance, own);
    return faults.length > 0 ? faults : mistakeIssues(knownLanguages, instance, own);
  });
}

function instanceIssues(spec: ContextFreeSpec, context: Context): SpecIssue[] {
  const issues = describedIssues(spec, context);
  if (issues.length > 0) return issues;
  if (isAnswered(spec, context)) {
    const message =
      "This is a right answer as it stands. Add a rule that it breaks, or ask for another sort of answer.";
    return [{ path: ["given"], message }];
  }
  const message = `No answer that keeps these rules could be worked out. Give a ${ANSWER_NAMES[spec.answer]} that does as a key.`;
  return issueIf(!findSolution(spec, context), ["rules"], message);
}

function isAnswered(spec: ContextFreeSpec, context: Context): boolean {
  const { given } = spec;
  const answer = given && ("pda" in given ? { machine: given.pda } : "grammar" in given && given);
  const terms = termsOf(spec);
  if (!answer || answerDefects(terms, answer, context.notation).length > 0) return false;
  const built = builtBy(answer, terms);
  const { budget } = context;
  return (
    !checkRules(spec, built, context).breach &&
    compared(built, languageIn(spec, budget), budget).equal
  );
}
