import type { FeedbackLevel } from "../exercises/feedback";
import { attemptsLeft, effectiveResult } from "./attempts";
import type { ItemWork } from "./grade";

export const SOLUTIONS_OPEN = ["never", "afterAttempt", "whenFinished", "afterClosing"] as const;

export type SolutionsOpen = (typeof SOLUTIONS_OPEN)[number];

interface Reader {
  readonly level: FeedbackLevel;
  readonly overForAll: boolean;
  /** Somebody in their group has an attempt left, which would count for them too. */
  readonly groupMayTry?: boolean;
}

function isFinished({ terms, attempts }: ItemWork, groupMayTry: boolean): boolean {
  const results = attempts.map((attempt) => effectiveResult(attempt.results));
  if (results.some((result) => result?.score === 1)) return true;
  if (groupMayTry) return false;
  // An attempt that is still being graded may yet be given back.
  return attemptsLeft(terms, attempts) === 0 && !results.includes(undefined);
}

/**
 * Closing opens it only once everybody's time is over, since classmates could pass it on. It never
 * opens while the marks are held.
 */
export function solutionIsOpen(
  solutionsOpen: SolutionsOpen,
  work: ItemWork,
  { level, overForAll, groupMayTry = false }: Reader,
): boolean {
  if (solutionsOpen === "never" || level === "receipt") return false;
  if (overForAll) return true;
  if (solutionsOpen === "afterAttempt") return work.attempts.length > 0;
  return solutionsOpen === "whenFinished" && isFinished(work, groupMayTry);
}
