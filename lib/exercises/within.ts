import { Budget, LimitError } from "../automata/budget";
import type { Context } from "./contract";

/**
 * Runs work that a verdict can do without, on a budget of its own, so that what one part spends
 * never changes another's result. Gives `undefined` if the steps run out.
 */
export function within<T>(
  { meter }: Context,
  steps: number,
  work: (budget: Budget) => T,
): T | undefined {
  try {
    return work(meteredBudget(steps, meter));
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

export function meteredBudget(limit: number, meter: Context["meter"]): Budget {
  return meter ? new MeteredBudget(limit, meter) : new Budget(limit);
}

class MeteredBudget extends Budget {
  constructor(
    limit: number,
    private readonly meter: (steps: number) => void,
  ) {
    super(limit);
  }

  override spend(steps: number): void {
    this.meter(steps);
    super.spend(steps);
  }
}
