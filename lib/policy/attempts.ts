import type { Terms } from "./terms";

export type AttemptStatus = "graded" | "pending" | "limit";

export interface StoredResult {
  readonly id: number;
  readonly graderVersion: number | null;
  readonly inForce: boolean;
  readonly outcome: "graded" | "limit" | "staff";
  readonly score: number | null;
}

export interface Attempt {
  readonly receivedAt: Date;
  readonly results: readonly StoredResult[];
  /** Somebody else in the group sent it, when the assignment had closed for this student. */
  readonly afterClosing?: boolean;
}

/** One member's extension is not the group's. It counts once this student has more time too. */
export function cameTooLate({ closesAt }: Terms, attempt: Omit<Attempt, "results">): boolean {
  return attempt.afterClosing === true && closesAt !== null && attempt.receivedAt > closesAt;
}

export function gradersResult<Result extends StoredResult>(
  results: readonly Result[],
): Result | undefined {
  return results.find((result) => result.graderVersion !== null && result.inForce);
}

/** A person's latest mark beats the grader's, so that grading again never undoes one. */
export function effectiveResult<Result extends StoredResult>(
  results: readonly Result[],
): Result | undefined {
  const latestFirst = results.toSorted((left, right) => right.id - left.id);
  return latestFirst.find((result) => result.graderVersion === null) ?? gradersResult(results);
}

export function statusOf(results: readonly StoredResult[]): AttemptStatus {
  const outcome = effectiveResult(results)?.outcome;
  return outcome === "graded" || outcome === "limit" ? outcome : "pending";
}

/** `null` when there is no cap. A pending attempt is held, and one over a limit is given back. */
export function attemptsLeft(terms: Terms, attempts: readonly Attempt[]): number | null {
  if (terms.maxAttempts === null) return null;
  const { attemptsResetAt: resetAt } = terms;
  const taken = attempts.filter(
    ({ results, receivedAt }) =>
      statusOf(results) !== "limit" && !(resetAt && receivedAt <= resetAt),
  ).length;
  return Math.max(0, terms.maxAttempts - taken);
}
