import { attemptsLeft, effectiveResult } from "./attempts";
import type { ItemWork } from "./grade";
import { closingWith, type AssignmentRules } from "./terms";

export const SOLUTIONS_OPEN = ["never", "afterAttempt", "whenFinished", "afterClosing"] as const;

export type SolutionsOpen = (typeof SOLUTIONS_OPEN)[number];

function isFinished({ terms, attempts }: ItemWork): boolean {
  const results = attempts.map((attempt) => effectiveResult(attempt.results));
  if (results.some((result) => result?.score === 1)) return true;
  // An attempt that is still being graded may yet be given back.
  return attemptsLeft(terms, attempts) === 0 && !results.includes(undefined);
}

/** Closing opens it only once every extension has ended, since classmates could pass it on. */
export function solutionIsOpen(
  assignment: AssignmentRules & { readonly solutionsOpen: SolutionsOpen },
  work: ItemWork,
  now: Date,
): boolean {
  const { solutionsOpen, closesAt, extensions } = assignment;
  if (solutionsOpen === "never") return false;
  const lastClosing = closingWith(closesAt, extensions);
  if (lastClosing !== null && now > lastClosing) return true;
  if (solutionsOpen === "afterAttempt") return work.attempts.length > 0;
  return solutionsOpen === "whenFinished" && isFinished(work);
}
