import { Budget } from "../../automata/budget";

class AllowanceSpent extends Error {}

/** A share of a budget for work that may be given up. What it spends, the whole budget spends. */
export class Allowance extends Budget {
  private ceiling = Infinity;

  constructor(private readonly whole: Budget) {
    super(Infinity);
  }

  override spend(steps: number): void {
    this.spent += steps;
    this.whole.spend(steps);
    if (this.spent > this.ceiling) throw new AllowanceSpent();
  }

  /**
   * Gives up, with `undefined`, once this share has spent `total` steps in all, or the work has
   * used half of what the whole budget had left.
   */
  attempt<T>(total: number, work: () => T): T | undefined {
    const half = (this.whole.limit - this.whole.spent) / 2;
    this.ceiling = Math.min(total, this.spent + half);
    try {
      return work();
    } catch (error) {
      if (error instanceof AllowanceSpent) return undefined;
      throw error;
    } finally {
      this.ceiling = Infinity;
    }
  }
}
