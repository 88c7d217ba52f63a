import { gradersResult, type StoredResult } from "./attempts";

/**
 * Whether a regrade's result takes the place of the one in force. No attempt falls under "never
 * lower", and so no grade does, whether the best or the last counts.
 */
function takesOver(fresh: StoredResult, old: StoredResult, neverLower: boolean): boolean {
  // Both leave it to staff, who must then mark by the new rubric.
  if (fresh.outcome === "staff" && old.outcome === "staff") return true;
  // What waits for staff might earn anything, so only full marks are sure not to be lower.
  return !neverLower || (fresh.score ?? -1) >= (old.score ?? 1);
}

export interface Swap<Result> {
  readonly old: Result;
  readonly fresh: Result;
}

/** What applying a regrade does to one submission. The preview and the change both ask here. */
export function swapFor<Result extends StoredResult & { readonly regradeId: number | null }>(
  results: readonly Result[],
  regrade: { readonly id: number; readonly neverLower: boolean },
): Swap<Result> | undefined {
  const old = gradersResult(results);
  const fresh = results.find((result) => result.regradeId === regrade.id);
  const isDue = old && fresh && (old.regradeId ?? 0) < regrade.id;
  return isDue && takesOver(fresh, old, regrade.neverLower) ? { old, fresh } : undefined;
}
